# Every use of the lexical is renamed.
# expect: safe
# fatal: Can't use global $_ in "my"
# prints: Ab
sub tidy {
    my $_ = shift;
    s/ //g;
    return ucfirst;
}
print tidy('a b'), "\n";
#=== fixed
sub tidy {
    my $text = shift;
    $text =~ s/ //g;
    return ucfirst $text;
}
print tidy('a b'), "\n";
