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
    open(my $fh, '>', 'text.tmp') or die;
    my $old = select($fh);
    $| = 1;
    select($old);
    print $fh 'abc';
    print -s 'text.tmp', "\n";
    close($fh);
}
save();
