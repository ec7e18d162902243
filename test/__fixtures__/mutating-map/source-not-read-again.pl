# The source is never read again.
# expect: safe
my @lines = ("a\n", "b\n");
my @bare  = map { chomp; uc } @lines;
print "@bare\n";
#=== fixed
my @lines = ("a\n", "b\n");
my @bare  = map { my $line = $_; chomp $line; uc $line } @lines;
print "@bare\n";
