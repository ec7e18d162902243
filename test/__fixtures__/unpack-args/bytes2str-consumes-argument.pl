# Relies on a check flag making Encode remove what it has decoded.
# expect: manual argument-written
use strict;
use warnings;
use Encode qw(bytes2str FB_QUIET);
sub take_text {
    my $text = bytes2str('UTF-8', $_[0], FB_QUIET);
    return $text;
}
my $pending = "ab\xc3";
print take_text($pending), ' ', length($pending), "\n";
