# The argument is an element, reached by reference, of an array that the sub writes through a loop.
# expect: unsafe source-may-change
our @keys = ('x', 'y');
# show(value)
sub show {
    for my $key (@keys) { $key = 1 }
    print "$_[0]\n";
}
sub last_of { my $list = shift; show($list->[-1]) }
last_of(\@keys);
