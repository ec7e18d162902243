# A leading copy that is never changed becomes the loop variable.
# expect: safe
my @hosts = qw(alpha beta);
foreach (@hosts) {
    my $server = $_;
    print "$server\n";
}
#=== fixed
my @hosts = qw(alpha beta);
foreach my $server (@hosts) {
    print "$server\n";
}
