# map and grep keep $_.
# expect: safe
# fatal: Can't use global $_ in "my"
# prints: A-B
my $_ = 'a b';
print join('-', map { uc } grep { /\w/ } split), "\n";
#=== fixed
my $text = 'a b';
print join('-', map { uc } grep { /\w/ } split ' ', $text), "\n";
