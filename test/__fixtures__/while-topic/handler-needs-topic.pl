# A warning handler that reads $_ gets local $_.
# expect: safe
require './reader.pl';
#--- reader.pl
$SIG{__WARN__} = sub { print "trouble with $_" };
open my $in, '<', \"a\n" or die;
while (<$in>) { warn 'odd' if /a/ }
1;
#=== fixed
require './reader.pl';
#--- reader.pl
$SIG{__WARN__} = sub { print "trouble with $_" };
open my $in, '<', \"a\n" or die;
while (local $_ = <$in>) { warn 'odd' if /a/ }
1;
