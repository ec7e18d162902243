# The edit is the point.
# expect: manual used-as-loop
my @words = qw(cat hat);
map { s/a/o/ } @words;
print "@words\n";
