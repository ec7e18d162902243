# A /g match moves the caller's pos.
# expect: manual argument-aliased
sub token {
    return $_[0] =~ /\G(\w)/gc ? $1 : '';
}
my $text = 'ab';
print token($text), token($text), "\n";
