# A variable that is all of the name loses its quotes.
# expect: safe
my $name = 'main.pl';
open(my $in, "$name") or die;
print "opened\n";
#=== fixed
my $name = 'main.pl';
open(my $in, '<', $name) or die;
print "opened\n";
