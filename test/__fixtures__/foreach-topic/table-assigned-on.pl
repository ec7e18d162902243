# The table is assigned on to a field, through which a method fills it.
# expect: unsafe code-reference
package Shell;
sub new { bless {}, shift }
sub load { my $self = shift; $self->{cmds}{echo} = sub { print "echo $_\n" } }
sub run {
    my $self = shift;
    $self->{cmds} = my $cmds = { echo => sub { print "none\n" } };
    $self->load;
    for (qw(one two)) { print "$_: "; $cmds->{echo}->() }
}
package main;
Shell->new->run;
