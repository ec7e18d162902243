# The variable is named inside the text of an eval.
# expect: manual cannot-name
my $a = 2;
print eval('$a + 1'), "\n";
print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
