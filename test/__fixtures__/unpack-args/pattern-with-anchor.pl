# A stored pattern may use the caller's pos.
# expect: manual argument-aliased
my $next = qr/\Gb/;
sub follows {
    return $_[0] =~ $next ? 'yes' : 'no';
}
my $text = 'abc';
$text =~ /a/g;
print follows($text), "\n";
