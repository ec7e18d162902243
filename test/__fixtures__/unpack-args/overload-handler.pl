# An overload handler's arguments have their usual names.
# expect: safe
package Money;
use overload '+' => sub {
    return $_[0]{cents} + $_[1];
};
print bless({ cents => 1 }) + 2, "\n";
#=== fixed
package Money;
use overload '+' => sub {
    my ($self, $other) = @_;
    return $self->{cents} + $other;
};
print bless({ cents => 1 }) + 2, "\n";
