# What is left of the list needs no parentheses.
# expect: safe
sub load {
    local ($_, *IN);
    open(IN, '<', \"a\n") or die;
    print while <IN>;
    close(IN);
}
load();
#=== fixed
sub load {
    local $_;
    open(my $fh, '<', \"a\n") or die;
    print while <$fh>;
    close($fh);
}
load();
