# With all rules on, scratch space does not become a parameter.
# expect: safe
# flags: --all-rules
my $text;
sub loud {
    $text = uc shift;
    return "$text!";
}
print loud('a'), "\n";
#=== fixed
sub loud {
    my $text = uc shift;
    return "$text!";
}
print loud('a'), "\n";
