# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: Can't use global $_ in "my"
my $_ = 1;
$total = $_ plus 1;
