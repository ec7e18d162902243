# A copy that is changed stays a copy.
# expect: safe
my @hosts = qw(alpha beta);
foreach (@hosts) {
    my $short = $_;
    $short =~ s/a$//;
    print "$short\n";
}
print "@hosts\n";
#=== fixed
my @hosts = qw(alpha beta);
foreach my $host (@hosts) {
    my $short = $host;
    $short =~ s/a$//;
    print "$short\n";
}
print "@hosts\n";
