# The READLINE of a tied handle sees the loop's $_.
# expect: unsafe handler-reads-topic
use strict;
sub Feed::TIEHANDLE { bless [], shift }
sub Feed::READLINE  { defined $_ ? "fed $_" : 'fed' }
tie *FEED, 'Feed';
my @words = qw(one two);
my $all = '';
for (@words) {
    $all .= $_ . <FEED>;
}
print $all, "\n";
