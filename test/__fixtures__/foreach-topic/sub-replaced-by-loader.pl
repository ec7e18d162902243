# A script replaces a module's sub under a computed name.
# expect: unsafe callee-reads-topic
use Lib;
my %o = (fmt => sub { print "<$_>" });
for my $n (keys %o) { *{"Lib::$n"} = $o{$n} } Lib::run();
#--- Lib.pm
package Lib;
sub fmt { print "-" }
sub run { for (qw(a b)) { print "$_:"; fmt(1); print "\n"; } } 1;
