# An argument behind a long callback would be lost to the reader, and one in front would jump the queue.
# expect: none
use strict;
my @rows = (1, 2);
sub each_row {
    my ($callback) = @_;
    $callback->($_) for @rows;
}
each_row(sub {
    print "first $_[0]\n";
});
@rows = (3);
each_row(sub {
    print "second $_[0]\n";
});
