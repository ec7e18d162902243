# A symbolic reference may name the variable.
# expect: unsafe computed-name
my $which = lc 'NAME';
foreach $name (qw(x y)) {
    print "$name $$which\n" if ${"\L$which"};
}
