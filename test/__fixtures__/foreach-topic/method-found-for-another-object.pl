# What can has found for one object is called with another.
# expect: unsafe callee-reads-topic
use Stock;
package Mock;
sub price { "price of $_" }
package main;
my $real = Stock->new;
my $report = $real->can('report');
$report->(bless {}, 'Mock');
#--- Stock.pm
package Stock;
sub new { bless {}, shift }
sub price { 0 }
sub report { my $self = shift; for (qw(nut bolt)) { print "$_: ", $self->price, "\n" } }
1;
