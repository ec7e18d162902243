# A goto runs the copy again.
# expect: none
my $n;
# show(item, extra)
sub show {
    my $from = $_[0];
AGAIN:
    my $left = $_[1];
    $left--;
    print "$from $left\n";
    goto AGAIN if ++$n < 2;
    print ".";
}
show(1,5);
