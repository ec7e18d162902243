# The caller of a callback may expect the change.
# expect: unsafe callback
my $filter = sub {
    $_ = shift;
    return length;
};
print $filter->('abc'), "\n";
