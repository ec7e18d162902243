# A write creates the caller's hash.
# expect: manual argument-written
sub mark {
    $_[0]{seen} = 1;
}
my $state;
mark($state);
print ref $state, "\n";
