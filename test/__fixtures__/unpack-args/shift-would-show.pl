# shift is not used where later code sees @_.
# expect: safe
# flags: --arg-style shift
sub report {
    my $title = $_[0];
    return "$title: " . scalar(@_);
}
print report('x', 'y'), "\n";
#=== fixed
sub report {
    my ($title) = @_;
    return "$title: " . scalar(@_);
}
print report('x', 'y'), "\n";
