# A copy that is changed stays a copy.
# expect: none
my @hosts = qw(alpha beta);
foreach (@hosts) {
    my $short = $_;
    $short =~ s/a$//;
    print "$short\n";
}
print "@hosts\n";
