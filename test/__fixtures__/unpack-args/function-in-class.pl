# A function that computes with its first argument is no method.
# expect: safe
package Shape;
sub new { return bless {}, shift }
sub larger {
    return $_[0] > $_[1] ? $_[0] : $_[1];
}
print Shape->new->can('larger') ? "yes\n" : "no\n";
#=== fixed
package Shape;
sub new { return bless {}, shift }
sub larger {
    my ($number1, $number2) = @_;
    return $number1 > $number2 ? $number1 : $number2;
}
print Shape->new->can('larger') ? "yes\n" : "no\n";
