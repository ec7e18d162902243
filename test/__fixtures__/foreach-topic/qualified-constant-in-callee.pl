# A constant that is called by its full name does not read $_, so the caller's loop gets a name.
# expect: safe
use strict;
use warnings;
use Tape;
my @sizes = (100, 2000);
for (@sizes) {
    print "$_ bytes: ", Tape::blocks_for($_), " blocks\n";
}
#--- Tape.pm
package Tape;
use strict;
use warnings;
use Archive::Tar::Constant ();
sub blocks_for {
    my ($bytes) = @_;
    return 1 + int($bytes / Archive::Tar::Constant::BLOCK());
}
1;
#=== fixed
use strict;
use warnings;
use Tape;
my @sizes = (100, 2000);
for my $size (@sizes) {
    print "$size bytes: ", Tape::blocks_for($size), " blocks\n";
}
#--- Tape.pm
package Tape;
use strict;
use warnings;
use Archive::Tar::Constant ();
sub blocks_for {
    my ($bytes) = @_;
    return 1 + int($bytes / Archive::Tar::Constant::BLOCK());
}
1;
