use strict;
use warnings;
use FindBin;
use Test::More tests => 1;

open my $report, '-|', $^X, "$FindBin::Bin/../bin/report.pl" or die $!;
is join('', <$report>), "value: 28.00\nhinge is low\nlatch is low\n", 'the report values the stock and lists what is low';
