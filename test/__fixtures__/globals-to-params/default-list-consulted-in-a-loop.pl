# A list that is built once and consulted for every item is a table.
# expect: none
use strict;
my @blocked;
push @blocked, lc for qw(Spam Junk);
sub is_blocked {
    my ($word) = @_;
    return grep { $_ eq $word } @blocked;
}
for my $word (qw(spam ham)) {
    print "$word\n" unless is_blocked($word);
}
