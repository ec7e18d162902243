# `shift || $_` drops 0 and the empty string.
# expect: unsafe keeps-false-argument
# flags: --unsafe
# prints: [0][topic]
sub boxed {
    my $text = shift || $_;
    return "[$text]";
}
print boxed(0), boxed(), "\n" for 'topic';
#=== fixed
sub boxed {
    my $text = @_ ? shift : $_;
    return "[$text]";
}
print boxed(0), boxed(), "\n" for 'topic';
