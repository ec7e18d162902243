# Each call returns a reference to the same array.
# expect: none
sub collect {
    @found = @_;
    return \@found;
}
my $first = collect('x');
collect('y');
print "@$first\n";
