# The caller's list is no longer overwritten.
# expect: safe
# prints: ann bob
sub initial {
    $_ = shift;
    return substr $_, 0, 1;
}
my @names = qw(ann bob);
initial('x') for @names;
print "@names\n";
#=== fixed
sub initial {
    my $string = shift;
    return substr $string, 0, 1;
}
my @names = qw(ann bob);
initial('x') for @names;
print "@names\n";
