# 1.0 and 1 are the same key.
# expect: unsafe source-may-change
my $v={1=>1};
# show(item)
sub show {
    print "was $_[0]\n";
    $v->{1.0}++;
    print "now $_[0]\n";
}
show($v->{1});
