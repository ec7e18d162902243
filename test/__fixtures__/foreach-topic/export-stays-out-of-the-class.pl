# The module exports a namesake that reads $_, but not to this class.
# expect: safe
use Marks;
use Page;
Page->new->list;
print label() for 'x';
#--- Marks.pm
package Marks;
use Exporter 'import';
our @EXPORT = ('label');
sub label { return "[$_]" }
1;
#--- Page.pm
package Page;
sub new { return bless {}, shift }
sub label { return '-' }
sub list {
    my $self = shift;
    my @words = qw(one two);
    for (@words) { print $self->label, $_ }
}
1;
#=== fixed
use Marks;
use Page;
Page->new->list;
print label() for 'x';
#--- Marks.pm
package Marks;
use Exporter 'import';
our @EXPORT = ('label');
sub label { return "[$_]" }
1;
#--- Page.pm
package Page;
sub new { return bless {}, shift }
sub label { return '-' }
sub list {
    my $self = shift;
    my @words = qw(one two);
    for my $word (@words) { print $self->label, $word }
}
1;
