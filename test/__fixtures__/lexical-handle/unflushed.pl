# The output stays in the buffer when the sub returns.
# expect: unsafe closes-earlier
sub save {
    open(OUT, '>', 'text.tmp') or die;
    print OUT 'abc';
}
save();
print -s 'text.tmp' || 0, "\n";
