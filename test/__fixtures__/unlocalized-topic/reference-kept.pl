# Each call returns a reference to the same variable.
# expect: unsafe reference-to-topic
sub boxed {
    $_ = shift;
    return \$_;
}
print "same\n" if boxed(1) == boxed(2);
