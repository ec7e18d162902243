# sample returns the items themselves.
# expect: unsafe source-may-change
use List::Util 'sample'; my @q=(1);
# show(item)
sub show {
    print "was $_[0]\n";
    $q[0]++;
    print "now $_[0]\n";
}
show(sample 1, @q);
