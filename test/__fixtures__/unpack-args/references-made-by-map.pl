# A map takes references to the values that it is given.
# expect: unsafe source-may-change
my %v=(a=>1); my @r=map { \$_ } values %v;
# show(item)
sub show {
    print "was $_[0]\n";
    ${$r[0]}++;
    print "now $_[0]\n";
}
show($v{a});
