# A sub that was handed \@_ writes to the variable while it is also an argument here.
# expect: unsafe source-may-change
our $count = 1;
our $kept;
sub keep { $kept = \@_; return }
sub show {
    $kept->[0]++;
    return "<$_[0]|$_[0]>";
}
keep($count);
print show($count), "\n";
