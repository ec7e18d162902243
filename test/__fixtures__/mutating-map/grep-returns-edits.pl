# A grep that returns edited items becomes a map.
# expect: safe
my @options = grep { s/^-// } split ' ', '-a b -c';
print "@options\n";
#=== fixed
my @options = map { my $word = $_; $word =~ s/^-// ? $word : () } split ' ', '-a b -c';
print "@options\n";
