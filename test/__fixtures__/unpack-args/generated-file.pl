# A file that a tool writes is left alone.
# expect: none
#
#    This file was generated from prices.grammar.
#    Any changes made here will be lost!
#
sub gross {
    my $net = $_[0];
    return $net * 1.2;
}
print gross(10), "\n";
