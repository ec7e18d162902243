# A name is a real word.
# expect: safe
# expect: safe
my @caches = ('x');
my %hits   = (home => 2);
for (@caches)    { print "$_\n" }
for (keys %hits) { printf "%s %d\n", $_, $hits{$_} }
#=== fixed
my @caches = ('x');
my %hits   = (home => 2);
for my $cache (@caches)    { print "$cache\n" }
for my $key (keys %hits) { printf "%s %d\n", $key, $hits{$key} }
