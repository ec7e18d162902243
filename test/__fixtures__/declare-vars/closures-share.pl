# All the closures see the last value.
# expect: safe
for my $n (1, 2) {
    $value = $n;
    push @subs, sub { $value };
}
print map({ $_->() } @subs), "\n";
#=== fixed
my ($value, @subs);
for my $n (1, 2) {
    $value = $n;
    push @subs, sub { $value };
}
print map({ $_->() } @subs), "\n";
