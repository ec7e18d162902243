# The written argument stays, and the other is named.
# expect: safe
sub append {
    $_[0] .= $_[1];
    return;
}
my ($text, $suffix) = qw(a b);
append($text, $suffix);
print "$text\n";
#=== fixed
sub append {
    my (undef, $suffix) = @_;
    $_[0] .= $suffix;
    return;
}
my ($text, $suffix) = qw(a b);
append($text, $suffix);
print "$text\n";
