# The invocant is $class or $self, and is known to be defined.
# expect: safe
# expect: safe
package Counter;
sub new {
    return bless { start => $_[1] }, $_[0];
}
sub bump {
    $_[0]{start}++;
    return $_[0]->{start};
}
print Counter->new(4)->bump, "\n";
#=== fixed
package Counter;
sub new {
    my ($class, $start) = @_;
    return bless { start => $start }, $class;
}
sub bump {
    my ($self) = @_;
    $self->{start}++;
    return $self->{start};
}
print Counter->new(4)->bump, "\n";
