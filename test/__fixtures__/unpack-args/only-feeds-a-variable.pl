# A new variable would only feed another, or be called $text.
# expect: none
sub format_time {
    my $rounded = $_[0] + 0.5;
    return int $rounded;
}
sub count {
    my @words = split ' ', $_[0];
    return scalar @words;
}
print format_time(1.7), count('a b'), "\n";
