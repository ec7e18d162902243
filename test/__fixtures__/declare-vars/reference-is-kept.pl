# Each reference is to the same array, so the loop must not get a new one.
# expect: safe
for my $n (1, 2) {
    @row = ($n);
    push @rows, \@row;
}
print map({"@$_ "} @rows), "\n";
#=== fixed
my (@row, @rows);
for my $n (1, 2) {
    @row = ($n);
    push @rows, \@row;
}
print map({"@$_ "} @rows), "\n";
