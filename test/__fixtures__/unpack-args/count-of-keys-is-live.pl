# The count of keys stays tied to its hash.
# expect: unsafe source-may-change
my %h=(a=>1);
# show(item)
sub show {
    print "was $_[0]\n";
    $h{b}=1;
    print "now $_[0]\n";
}
show(scalar keys %h); show(keys %h);
