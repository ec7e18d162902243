# A local in a condition lasts to the end of the block, and a my would not.
# expect: manual needs-package-variable
sub first_word {
    if ((local $word = shift) =~ s/ .*//) { print "cut\n" }
    print "$word\n";
}
first_word('a b');
