# The caller hands on its own arguments through a reference.
# expect: unsafe source-may-change
my $n=1; sub outer { my $args = \@_; show(@$args) }
# show(item)
sub show {
    print "was $_[0]\n";
    $n++;
    print "now $_[0]\n";
}
outer($n);
