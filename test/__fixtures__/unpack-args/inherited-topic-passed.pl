# The argument is a callback's `$_`, which is an item of the array that the sub changes.
# expect: unsafe source-may-change
our @values = ('cab');
sub each_of { my $code = shift; $code->() for @_ }
# tag(value)
sub tag {
    $values[0]++;
    print "$_[0]\n";
}
each_of(sub { tag($_) }, @values);
