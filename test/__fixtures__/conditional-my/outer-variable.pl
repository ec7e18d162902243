# A declaration above the statement would hide the variable that it reads.
# expect: manual uses-outer-variable
my $depth = 1;
{
    my $depth = $depth + 1 if $depth;
    print "$depth\n";
}
