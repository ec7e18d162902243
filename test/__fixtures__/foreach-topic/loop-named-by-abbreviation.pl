# A loop variable is a word, not two letters cut from an abbreviated list name.
# expect: safe
use strict;
use warnings;
my @sbs = ('north yard', 'dock', 'mill lane');    # signal boxes
for (@sbs) {
    my $label = ucfirst;
    print "$label has ", length, " letters\n";
}
#=== fixed
use strict;
use warnings;
my @sbs = ('north yard', 'dock', 'mill lane');    # signal boxes
for my $string (@sbs) {
    my $label = ucfirst $string;
    print "$label has ", length $string, " letters\n";
}
