# A reference to an element is followed, and the element is changed by its key.
# expect: unsafe source-may-change
my $v={a=>1}; my $r=\$v->{a};
# show(item)
sub show {
    print "was $_[0]\n";
    $v->{a}++;
    print "now $_[0]\n";
}
show($$r);
