# A sub that edits its first argument in place is not left with my (undef, ...) beside $_[0].
# expect: manual argument-written
use strict;
use warnings;
sub clip {
    return if length $_[0] <= $_[1];
    $_[0] = substr($_[0], 0, $_[1]) . '...';
    return;
}
my $title = 'A rather long heading';
clip($title, 8);
print "$title\n";
