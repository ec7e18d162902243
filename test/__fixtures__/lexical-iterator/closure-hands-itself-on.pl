# The closure stores itself with __SUB__.
# expect: unsafe callee-uses-variable
use feature 'current_sub';
my @retry;
my $try = sub { print "try $round\n"; push @retry, __SUB__ unless $round };
$try->();
foreach $round (1) { (shift @retry)->() }
