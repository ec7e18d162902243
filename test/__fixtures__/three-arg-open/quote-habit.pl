# The mode is quoted as the file's others are.
# expect: safe
open(my $first, "<", "main.pl") or die;
open(my $second, "<main.pl") or die;
print "same\n" if <$first> eq <$second>;
#=== fixed
open(my $first, "<", "main.pl") or die;
open(my $second, "<", "main.pl") or die;
print "same\n" if <$first> eq <$second>;
