# A do block that ends in an if hands out the variable itself.
# expect: unsafe source-may-change
my $n=1;
# show(item)
sub show {
    print "was $_[0]\n";
    $n++;
    print "now $_[0]\n";
}
show(eval { $n }); show(do { if (1) { $n } });
