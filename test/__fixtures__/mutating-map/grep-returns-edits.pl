# A grep that returns edited items becomes a map.
# expect: unsafe source-used-later
# flags: --unsafe
my @words = split ' ', '-a b -c';
my @options = grep { s/^-// } @words;
print "@options\n";
print scalar(@words), "\n";
#=== fixed
my @words = split ' ', '-a b -c';
my @options = map { my $word = $_; $word =~ s/^-// ? $word : () } @words;
print "@options\n";
print scalar(@words), "\n";
