# Later code reads where the search stopped.
# expect: manual read-after-loop
@names = qw(ann bob);
for ($i = 0; $i < @names; $i++) {
    last if $names[$i] eq 'bob';
}
print "found at $i\n";
