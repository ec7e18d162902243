# A variable that only takes a copy of each line moves into the loop.
# expect: safe
sub show {
    my $line;
    open my $in, '<', \"a\n0" or die;
    while (<$in>) {
        chomp;
        $line = $_;
        print "[$line]\n";
    }
}
show();
#=== fixed
sub show {
    open my $in, '<', \"a\n0" or die;
    while (my $line = <$in>) {
        chomp $line;
        print "[$line]\n";
    }
}
show();
