# A script's loop over its input keeps its form where no name will do.
# expect: none
use lib '.';
use Echo;
@ARGV = ($0);
my $echo = Echo->new;
while (<>) {
    $echo->first_word if $. == 2;
}
#--- Echo.pm
package Echo;
sub new { bless {}, shift }
sub first_word { print /(\w+)/, "\n" }
1;
