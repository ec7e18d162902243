# Relies on a sub from a plugin, loaded by a computed path, reading the loop's $_.
# expect: unsafe callee-reads-topic
use strict;
use warnings;

my $style = $ENV{LIST_STYLE} || 'bullet';
require "./styles/$style.pl";

for (qw(flour eggs milk)) {
    next if /^#/;
    print decorate('*'), "\n";
}
#--- styles/bullet.pl
sub decorate {
    my ($mark) = @_;
    return "$mark $_";
}

'bullet style';
