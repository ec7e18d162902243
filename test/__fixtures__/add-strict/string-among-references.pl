# One of the values is a plain string.
# expect: safe
my %groups = (wheel => 'none', staff => []);
push @{ $groups{$_} }, 'root' for sort keys %groups;
print "done\n";
#=== fixed
use strict qw(vars subs);

my %groups = (wheel => 'none', staff => []);
push @{ $groups{$_} }, 'root' for sort keys %groups;
print "done\n";
