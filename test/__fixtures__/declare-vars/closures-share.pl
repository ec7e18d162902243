# All the closures see the last value.
# expect: safe
# expect: safe
for my $n (1, 2) {
    $value = $n;
    push @subs, sub { $value };
}
print map({ $_->() } @subs), "\n";
#=== fixed
our $value;

my @subs;
for my $n (1, 2) {
    $value = $n;
    push @subs, sub { $value };
}
print map({ $_->() } @subs), "\n";
