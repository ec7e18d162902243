# The pattern has \G on its second line.
# expect: manual argument-aliased
my $token = qr{
    \G \s* (\w+)
}x;
sub peek {
    return unless length $_[0];
    return $_[0] =~ $token ? $1 : '';
}
my $s = 'one two'; $s =~ /one/g;
print peek($s), "\n";
