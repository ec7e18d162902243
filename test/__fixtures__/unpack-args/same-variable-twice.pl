# Writing one argument may change the other.
# expect: unsafe source-may-change
sub overwrite {
    $_[0] = 'new';
    print "$_[1]\n";
}
my $text = 'old';
overwrite($text, $text);
