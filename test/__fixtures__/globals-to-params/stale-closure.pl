# The closure would keep the old value.
# expect: manual stale-closure
# flags: --globals all
my $level = 1;
sub reporter { return sub { print "$level\n" } }
my $report = reporter();
$level = 2;
$report->();
