# A named sub sees the first copy, and would not see a loop variable.
# expect: none
for (qw(a b)) {
    my $host = $_;
    show(1);
    sub show { print "[$host]" }
}
