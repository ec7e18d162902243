# Another class gives the method's name to a sub that reads $_.
# expect: safe
package Marks;
sub new { return bless {}, shift }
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
Page->new->list;
#=== fixed
package Marks;
sub new { return bless {}, shift }
sub bracketed { return "[$_]" }
*label = \&bracketed;
package Page;
sub new { return bless {}, shift }
sub label { return '-' }
sub list {
    my $self = shift;
    my @words = qw(one two);
    for my $word (@words) { print $self->label, $word }
}
Page->new->list;
