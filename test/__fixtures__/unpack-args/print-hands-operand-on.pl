# PRINT hands $@ on to the method.
# expect: unsafe source-may-change
package Tee; sub TIEHANDLE { bless [], shift } sub PRINT { shift->emit(@_) }
sub emit {
    my $self = shift;
    eval { 1 };
    print STDOUT "log [$_[0]] ", length($_[0]), "\n";
}
package main;
tie *LOG, 'Tee';
eval { die "oops\n" };
print LOG $@;
