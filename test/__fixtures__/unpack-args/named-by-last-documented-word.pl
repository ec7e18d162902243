# Of three documented words, the last is the noun.
# expect: safe
# Inputs: 0) integer Unicode character
sub show {
    print chr($_[0]), "\n";
}
show(65);
#=== fixed
# Inputs: 0) integer Unicode character
sub show {
    my ($character) = @_;
    print chr($character), "\n";
}
show(65);
