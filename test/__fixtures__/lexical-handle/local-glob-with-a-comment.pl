# The declaration takes the place of the local, and keeps its comment.
# expect: safe
sub load {
    my $line;    # the first line
    local *IN;   # the input

    open(IN, '<', \"a\n") or die;
    $line = <IN>;
    close(IN);
    return $line;
}
print load();
#=== fixed
sub load {
    my $line;    # the first line
    my $fh;      # the input

    open($fh, '<', \"a\n") or die;
    $line = <$fh>;
    close($fh);
    return $line;
}
print load();
