# A later my of the name would be a second one.
# expect: manual declared-twice
sub count {
    local $n = 1;
    print $n;
    my $n = 2;
    print "$n\n";
}
count();
