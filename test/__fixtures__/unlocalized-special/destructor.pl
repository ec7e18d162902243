# The destructor waits through a method of its class.
# expect: unsafe status-ends-with-destructor
# flags: --unsafe
# prints: 256
package Job;
sub stop { waitpid -1, 0 }
sub DESTROY {
    my ($self) = @_;
    $self->stop;
}
package main;
$? = 256;
{ my $job = bless {}, 'Job' }
print "$?\n";
$? = 0;
#=== fixed
package Job;
sub stop { waitpid -1, 0 }
sub DESTROY {
    my ($self) = @_;
    local $?;
    $self->stop;
}
package main;
$? = 256;
{ my $job = bless {}, 'Job' }
print "$?\n";
$? = 0;
