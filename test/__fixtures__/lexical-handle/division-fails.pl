# Perl's own exceptions skip the close too.
# expect: unsafe closes-earlier
sub save_mean {
    open(OUT, '>', 'mean.tmp') or die;
    print OUT 'mean ';
    print OUT 10 / @_;
    close(OUT);
}
eval { save_mean() };
print -s 'mean.tmp' || 0, "\n";
