# The close is skipped, and the program goes on.
# expect: unsafe closes-earlier
sub check { die "bad\n" }
sub save {
    open(OUT, '>', 'text.tmp') or die;
    print OUT 'abc';
    check();
    close(OUT);
}
eval { save() };
print -s 'text.tmp' || 0, "\n";
