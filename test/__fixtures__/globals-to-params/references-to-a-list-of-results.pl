# A backslash before a call makes one reference for each result.
# expect: none
my $level = 0;
sub pair { (1,2) }
sub report {
    my ($msg) = @_;
    print "$level: ", ref $msg, "\n";
}
for my $n (1, 2) {
    $level = $n * 10;
    report(\pair());
}
$level = 99;
report('end');
