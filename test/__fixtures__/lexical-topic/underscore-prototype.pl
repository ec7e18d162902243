# A `_` prototype was given the lexical.
# expect: manual prototype-takes-topic
# fatal: Can't use global $_ in "my"
sub loud(_) { uc $_[0] }
my $_ = 'x';
print loud, "\n";
