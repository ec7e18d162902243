# A comma expression stays one test.
# expect: unsafe source-used-later
# flags: --unsafe
my @words = split /^/, "a\nb\n";
my @kept = grep { chomp; print(length), 0 } @words;
print " @kept\n";
print scalar(@words), "\n";
#=== fixed
my @words = split /^/, "a\nb\n";
my @kept = map { my $word = $_; chomp $word; (print(length $word), 0) ? $word : () } @words;
print " @kept\n";
print scalar(@words), "\n";
