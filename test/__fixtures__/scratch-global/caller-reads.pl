# The caller reads the value.
# expect: none
sub measure {
    $size = length shift;
    return $size > 0;
}
print "$size\n" if measure('abc');
