# The code tests a line number, so no line is added.
# expect: safe
my $line = eval { die 'stop' } || $@;
print $line =~ /line 1\b/ ? "first\n" : "later\n";
#=== fixed
use strict; my $line = eval { die 'stop' } || $@;
print $line =~ /line 1\b/ ? "first\n" : "later\n";
