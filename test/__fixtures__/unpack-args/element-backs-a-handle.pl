# A handle writes to the element that was passed.
# expect: unsafe source-may-change
my %b=(t=>''); open(my $o,'>',\$b{t});
# show(item, extra)
sub show {
    print $o "hi";
    print "$_[0] $_[0]\n";
}
show($b{t});
