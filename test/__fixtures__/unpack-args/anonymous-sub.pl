# An anonymous sub has its own @_.
# expect: safe
# flags: --arg-style list
my $double = sub {
    my $number = $_[0];
    return 2 * $number;
};
print $double->(4), "\n";
#=== fixed
my $double = sub {
    my ($number) = @_;
    return 2 * $number;
};
print $double->(4), "\n";
