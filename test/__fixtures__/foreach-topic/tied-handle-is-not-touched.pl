# A loop that uses no file cannot set off the READLINE of a tied handle.
# expect: safe
use strict;
sub Feed::TIEHANDLE { bless [], shift }
sub Feed::READLINE  { defined $_ ? "fed $_" : 'fed' }
tie *FEED, 'Feed';
my @words = qw(one two);
my $all = '';
for (@words) {
    $all .= $_;
}
print $all, scalar(<FEED>), "\n";
#=== fixed
use strict;
sub Feed::TIEHANDLE { bless [], shift }
sub Feed::READLINE  { defined $_ ? "fed $_" : 'fed' }
tie *FEED, 'Feed';
my @words = qw(one two);
my $all = '';
for my $word (@words) {
    $all .= $word;
}
print $all, scalar(<FEED>), "\n";
