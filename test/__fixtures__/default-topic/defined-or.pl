# `shift // $_` drops undef.
# expect: unsafe keeps-false-argument
# flags: --unsafe
# prints: no
sub known {
    my $value = shift // $_;
    return defined $value ? 'yes' : 'no';
}
print known(undef), "\n" for 'topic';
#=== fixed
sub known {
    my $value = @_ ? shift : $_;
    return defined $value ? 'yes' : 'no';
}
print known(undef), "\n" for 'topic';
