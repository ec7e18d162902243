# A module's settings end with its file.
# expect: unsafe setting-ends-with-load
# expect: unsafe setting-ends-with-load
# flags: --unsafe
# prints: 2 x+y hello
use Phrases;
open my $in, '<', \"one\ntwo\n" or die;
my @lines = <$in>;
my @count = (scalar @lines, $Phrases::pair);
print "@count $Phrases::text";
#--- Phrases.pm
package Phrases;
open my $in, '<', \"hello\n" or die;
undef $/;
our $text = <$in>;
$" = '+';
our $pair = "@{[ 'x', 'y' ]}";
1;
#=== fixed
use Phrases;
open my $in, '<', \"one\ntwo\n" or die;
my @lines = <$in>;
my @count = (scalar @lines, $Phrases::pair);
print "@count $Phrases::text";
#--- Phrases.pm
package Phrases;
open my $in, '<', \"hello\n" or die;
local $/;
our $text = <$in>;
local $" = '+';
our $pair = "@{[ 'x', 'y' ]}";
1;
