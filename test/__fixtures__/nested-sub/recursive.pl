# It would have to hold itself.
# expect: manual calls-itself
sub countdown {
    my $gap = shift;
    sub from { my $n = shift; return $n ? $n . $gap . from($n - 1) : 0 }
    return from(2);
}
print countdown(' '), "\n";
