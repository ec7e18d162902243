# A sort block in scope changes its meaning.
# expect: unsafe mends-sort-block
my $b = 1;
print join(' ', sort { $a <=> $b } 3, 2), " $b\n";
