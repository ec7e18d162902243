# An heir gives the method's name to a sub that reads $_.
# expect: unsafe callee-reads-topic
package Marks;
our @ISA = ('Page');
sub bracketed { return "[$_]" }
*label = \&bracketed;
package Page;
sub new { return bless {}, shift }
sub label { return '-' }
sub list {
    my $self = shift;
    my @words = qw(one two);
    for (@words) { print $self->label, $_ }
}
Marks->new->list;
