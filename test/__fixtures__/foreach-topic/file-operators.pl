# File tests and file builtins get the name, while -t and the _ handle stay.
# expect: safe
my @dirs = qw(one two);
foreach (@dirs) {
    mkdir;
    next unless -e && -d _;
    print "terminal\n" if -t;
    print "empty\n" if stat && !readlink;
    rmdir or unlink;
}
#=== fixed
my @dirs = qw(one two);
foreach my $dir (@dirs) {
    mkdir $dir;
    next unless -e $dir && -d _;
    print "terminal\n" if -t;
    print "empty\n" if stat $dir && !readlink $dir;
    rmdir $dir or unlink $dir;
}
