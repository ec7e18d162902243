# The class gets the method from a module that has imported it itself.
# expect: unsafe callee-reads-topic
use Page;
Page->new->list;
#--- Marks.pm
package Marks;
use Exporter 'import';
our @EXPORT = ('label');
sub label { return "[$_]" }
1;
#--- Kit.pm
package Kit;
use Exporter 'import';
use Marks;
our @EXPORT = ('label');
1;
#--- Page.pm
package Base;
sub label { return '-' }
package Page;
our @ISA = ('Base');
use Kit;
sub new { return bless {}, shift }
sub list {
    my $self = shift;
    my @words = qw(one two);
    for (@words) { print $self->label, $_ }
}
1;
