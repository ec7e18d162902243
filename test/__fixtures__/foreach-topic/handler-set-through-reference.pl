# The handler is put in %SIG through a reference.
# expect: unsafe handler-reads-topic
sub oops { print "at $_\n" } sub trap { my $s = \%SIG; $s->{__WARN__} = \&oops } trap(); for (qw(a b)) { warn "x\n"; print "$_\n" }
