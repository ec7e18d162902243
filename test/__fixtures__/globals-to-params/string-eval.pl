# A string eval may use the variable.
# expect: manual string-eval
# flags: --globals all
my $rate = 20;
sub bill { return $rate * eval shift }
print bill('1 + 1'), "\n";
