# A function that computes with its first argument is no method.
# expect: safe
package Shape;
sub new { return bless {}, shift }
# larger(first, second)
sub larger {
    return $_[0] > $_[1] ? $_[0] : $_[1];
}
print Shape->new->can('larger') ? "yes\n" : "no\n";
#=== fixed
package Shape;
sub new { return bless {}, shift }
# larger(first, second)
sub larger {
    my ($first, $second) = @_;
    return $first > $second ? $first : $second;
}
print Shape->new->can('larger') ? "yes\n" : "no\n";
