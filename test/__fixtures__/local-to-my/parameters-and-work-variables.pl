# Parameters and work variables become my, and one that nothing mentions goes.
# expect: safe
# expect: safe
# expect: safe
sub line {
    local($name, $count) = @_;
    local($text, $spare);
    local @marks = ('*') x $count;
    $text = "$name @marks";
    return $text;
}
print line('nuts', 2), "\n";
#=== fixed
sub line {
    my ($name, $count) = @_;
    my $text;
    my @marks = ('*') x $count;
    $text = "$name @marks";
    return $text;
}
print line('nuts', 2), "\n";
