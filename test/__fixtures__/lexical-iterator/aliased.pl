# A reference reads the counter.
# expect: unsafe aliased-variable
my $position = \$i;
for ($i = 0; $i < 2; $i++) {
    print "$$position\n";
}
