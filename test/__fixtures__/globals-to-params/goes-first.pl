# With calls of varying length the parameter goes first.
# expect: safe
# flags: --globals all
my $glue = '-';
sub joined {
    my @parts = @_;
    return join $glue, @parts;
}
print joined(1, 2), joined(), "\n";
#=== fixed
my $glue = '-';
sub joined {
    my $glue = shift;
    my @parts = @_;
    return join $glue, @parts;
}
print joined($glue, 1, 2), joined($glue), "\n";
