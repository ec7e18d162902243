# The source is never read again, so a copy would gain nothing.
# expect: none
my @lines = ("a\n", "b\n");
my @bare  = map { chomp; uc } @lines;
print "@bare\n";
