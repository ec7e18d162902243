# IGNORE names no handler, whatever subs the file makes at run time.
# expect: safe
my $shout = sub { print uc };
*{"main::$_"} = $shout for @ARGV;
$SIG{PIPE} = 'IGNORE';
for (qw(a b)) { print }
#=== fixed
my $shout = sub { print uc };
*{"main::$_"} = $shout for @ARGV;
$SIG{PIPE} = 'IGNORE';
for my $letter (qw(a b)) { print $letter }
