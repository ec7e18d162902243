# With a label in the way of a declaration, a loop that reads the match of an earlier line localises `$_`.
# expect: safe
sub sections {
    open my $in, '<', \"[a]\nx\n" or die;
    LINE: while (<$in>) {
        /^\[(\w)\]/;
        print "$1\n";
    }
}
sections();
#=== fixed
sub sections {
    open my $in, '<', \"[a]\nx\n" or die;
    LINE: while (local $_ = <$in>) {
        /^\[(\w)\]/;
        print "$1\n";
    }
}
sections();
