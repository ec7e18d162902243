# A sub whose job is to edit $_ is left alone.
# expect: none
sub shout { $_ = uc }
my @names = qw(ann bob);
shout() for @names;
print "@names\n";
