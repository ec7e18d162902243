# A helper opens a handle in the variable.
# expect: unsafe keeps-value-alive
sub open_out { open($_[0], '>', $_[1]) or die }
sub w {
    $out = undef;
    open_out($out, 'o');
    print $out "x";
}
w(); print -s 'o' || 0;
