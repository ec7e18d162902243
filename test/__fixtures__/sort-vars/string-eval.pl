# A string eval may use the old name.
# expect: unsafe string-eval
my $a    = 2;
my $code = shift || 1;
print $a + eval($code), "\n";
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
