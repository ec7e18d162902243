# A named sub sees the first copy, and would not see a loop variable.
# expect: safe
for (qw(a b)) {
    my $host = $_;
    show(1);
    sub show { print "[$host]" }
}
#=== fixed
for my $name (qw(a b)) {
    my $host = $name;
    show(1);
    sub show { print "[$host]" }
}
