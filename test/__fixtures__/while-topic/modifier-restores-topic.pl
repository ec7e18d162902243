# The local in a modifier ends with its statement, and the caller's list is safe.
# expect: safe
# prints: a
# prints: 1
sub slurp {
    open my $in, '<', \"a\n" or die;
    my $text = '';
    $text .= $_ while <$in>;
    return $text;
}
my @sizes = (1);
print slurp() for @sizes;
print @sizes, "\n";
#=== fixed
sub slurp {
    open my $in, '<', \"a\n" or die;
    my $text = '';
    $text .= $_ while local $_ = <$in>;
    return $text;
}
my @sizes = (1);
print slurp() for @sizes;
print @sizes, "\n";
