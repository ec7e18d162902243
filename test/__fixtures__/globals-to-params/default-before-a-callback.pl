# An argument behind a long callback would be lost to the reader, so it goes in front.
# expect: safe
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
#=== fixed
use strict;
my @rows = (1, 2);
sub each_row {
    my ($rows, $callback) = @_;
    $callback->($_) for @$rows;
}
each_row(\@rows, sub {
    print "first $_[0]\n";
});
@rows = (3);
each_row(\@rows, sub {
    print "second $_[0]\n";
});
