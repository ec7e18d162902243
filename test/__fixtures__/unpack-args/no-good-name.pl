# Nothing says what the argument is.
# expect: none
sub show {
    print "$_[0]{size}\n";
}
show({ size => 2 });
