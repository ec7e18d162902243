# A list of references leads to the element that was passed.
# expect: unsafe source-may-change
my @v=(1,2); my @r=\(@v);
# show(item)
sub show {
    print "was $_[0]\n";
    ${$r[0]}++;
    print "now $_[0]\n";
}
show($v[0]);
