# The argument after a shift is shifted too.
# expect: safe
sub greet {
    my $greeting = shift;
    my $name = $_[0];
    return "$greeting, $name";
}
sub twice {
    my ($text) = @_;
    return $text x 2;
}
print twice(greet('Hello', 'Ann')), "\n";
#=== fixed
sub greet {
    my $greeting = shift;
    my $name = shift;
    return "$greeting, $name";
}
sub twice {
    my ($text) = @_;
    return $text x 2;
}
print twice(greet('Hello', 'Ann')), "\n";
