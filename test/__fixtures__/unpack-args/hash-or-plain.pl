# Both branches shift once, so the shift can come first.
# expect: safe
sub greet {
    my $greeting = shift;
    my $name =
      (ref($_[0]) eq 'HASH') ? shift->{name} : shift; # or a guest
    return join ' ', $greeting, $name // 'guest', @_;
}
print "$_\n" for greet('hi', { name => 'Ann' }, '!'), greet('hi', 'Bo', '?'), greet('hi'), greet('hi', {});
#=== fixed
sub greet {
    my $greeting = shift;
    my $name = shift; # or a guest
    $name = $name->{name} if ref($name) eq 'HASH';
    return join ' ', $greeting, $name // 'guest', @_;
}
print "$_\n" for greet('hi', { name => 'Ann' }, '!'), greet('hi', 'Bo', '?'), greet('hi'), greet('hi', {});
