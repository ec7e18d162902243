# A package variable gets my.
# expect: safe
@dirs = qw(bin lib);
foreach $dir (@dirs) {
    print "$dir\n";
}
#=== fixed
@dirs = qw(bin lib);
foreach my $dir (@dirs) {
    print "$dir\n";
}
