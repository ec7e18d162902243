# The $| that a callee sets stays with the bareword handle when it is opened again.
# expect: unsafe lasting-setting
sub unbuffer { $| = 1 }
sub save {
    my ($first) = @_;
    open(OUT, '>', 'out.txt') or die;
    if ($first) { select OUT; unbuffer(); select STDOUT }
    print OUT "text\n";
    print -s 'out.txt' ? "written\n" : "waiting\n";
    close OUT;
}
save(1);
save(0);
