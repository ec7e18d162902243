# Once its last local goes, a list that was split is one declaration again.
# expect: safe
sub outline {
    (my ($label, $number), local $indent) = @_;
    print "$indent$label $number\n";
}
outline('top', 1, '-');
#=== fixed
sub outline {
    my ($label, $number, $indent) = @_;
    print "$indent$label $number\n";
}
outline('top', 1, '-');
