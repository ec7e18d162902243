# A call through a reference passes one variable twice.
# expect: unsafe source-may-change
my $text = 'x';
# extend(first, second)
sub extend {
    $_[1] .= 'w';
    print "$_[0]\n";
}
(\&extend)->($text, $text);
