# The idiom that turns buffering off.
# expect: safe
sub save {
    open(OUT, '>', 'text.tmp') or die;
    my $old = select(OUT);
    $| = 1;
    select($old);
    print OUT 'abc';
    print -s 'text.tmp', "\n";
    close(OUT);
}
save();
#=== fixed
sub save {
    open(my $out_fh, '>', 'text.tmp') or die;
    my $old = select($out_fh);
    $| = 1;
    select($old);
    print $out_fh 'abc';
    print -s 'text.tmp', "\n";
    close($out_fh);
}
save();
