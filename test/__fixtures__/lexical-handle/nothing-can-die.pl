# An eval has nothing to catch while the handle is open.
# expect: safe
sub save {
    my ($name) = @_;
    open(OUT, '>', 'log') or return;
    print OUT 'name: ' . lc($name), "\n";
    close OUT;
}
eval { save('A') };
print -s 'log', "\n";
#=== fixed
sub save {
    my ($name) = @_;
    open(my $fh, '>', 'log') or return;
    print $fh 'name: ' . lc($name), "\n";
    close $fh;
}
eval { save('A') };
print -s 'log', "\n";
