# $a is an item of the list, which the callee changes.
# expect: unsafe source-may-change
my @l=(1,2);
# show(item)
sub show {
    print "was $_[0]\n";
    $l[0]=7;
    $l[1]=7;
    print "now $_[0]\n";
}
my @s = sort { show($a); 0 } @l;
