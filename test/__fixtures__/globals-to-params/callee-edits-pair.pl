# The callee changes the global through $a.
# expect: none
my $level = 0;
use List::Util 'pairmap';
sub report {
    my ($msg) = @_;
    $a++;
    print "$level $msg\n";
}
for my $n (1, 2) {
    $level = $n * 10;
    my @r = pairmap { report(2) } $level, 1;
}
$level = 99;
report('end');
