# Two arguments that are both files are not told apart as `$file` and `$path`.
# expect: none
sub same_size {
    return -s $_[0] == -s $_[1];
}
print same_size($0, $0), "\n";
