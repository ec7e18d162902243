# The sub that reports a failure opens the same name, but nothing goes on after it.
# expect: safe
# expect: safe
sub fail { open(FILE, '>>', 'errors.tmp') or die; print FILE @_; close(FILE); exit 1 }
sub first_line {
    open(FILE, '<', \"a\n") or fail('no file');
    return scalar <FILE>;
}
print first_line();
#=== fixed
sub fail { open(my $fh, '>>', 'errors.tmp') or die; print $fh @_; close($fh); exit 1 }
sub first_line {
    open(my $fh, '<', \"a\n") or fail('no file');
    return scalar <$fh>;
}
print first_line();
