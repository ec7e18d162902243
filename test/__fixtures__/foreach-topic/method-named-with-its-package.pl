# A method name that holds a package leads out of the object's family.
# expect: unsafe code-reference
package Audit;
sub note { print "audit $_\n" }
package Job;
sub new { my ($class) = @_; return bless { hook => 'Audit::note' }, $class }
sub run {
    my ($self) = @_;
    my $hook = $self->{hook};
    for (qw(a b)) {
        $self->$hook;
        print "ran $_\n";
    }
}
Job->new->run;
