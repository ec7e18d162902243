# Inline uses are named after what callers pass.
# expect: safe
sub greet {
    print "Hello, $_[0] of $_[1]\n";
}
my ($name, $city) = qw(Ann Oslo);
greet($name, $city);
#=== fixed
sub greet {
    my ($name, $city) = @_;
    print "Hello, $name of $city\n";
}
my ($name, $city) = qw(Ann Oslo);
greet($name, $city);
