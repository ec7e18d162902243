# A string eval saw the lexical.
# expect: unsafe string-eval
# fatal: Can't use global $_ in "my"
my $_ = 'x';
print eval lc 'uc';
