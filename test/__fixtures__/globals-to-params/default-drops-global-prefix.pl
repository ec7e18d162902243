# A parameter is not a global, so it does not carry the g_ prefix that marks globals.
# expect: safe
use strict;
use warnings;
my $g_margin = 0;
sub indented {
    my ($text) = @_;
    return ' ' x $g_margin . $text;
}
for my $heading (qw(Book Chapter Section)) {
    print indented($heading), "\n";
    $g_margin += 2;
}
#=== fixed
use strict;
use warnings;
my $g_margin = 0;
sub indented {
    my ($text, $margin) = @_;
    return ' ' x $margin . $text;
}
for my $heading (qw(Book Chapter Section)) {
    print indented($heading, $g_margin), "\n";
    $g_margin += 2;
}
