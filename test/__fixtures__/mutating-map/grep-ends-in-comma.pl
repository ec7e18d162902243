# A comma expression stays one test.
# expect: safe
my @kept = grep { chomp; print(length), 0 } split /^/, "a\nb\n";
print " @kept\n";
#=== fixed
my @kept = map { my $line = $_; chomp $line; (print(length $line), 0) ? $line : () } split /^/, "a\nb\n";
print " @kept\n";
