# What is imported has no body, and so goes to AUTOLOAD.
# expect: unsafe callee-reads-topic
use Cmd;
for (qw(a b)) { print "$_ ", ls('-l'), "\n" }
#--- Cmd.pm
package Cmd;
sub import { my $to = caller; *{"${to}::$_"} = \&{"Cmd::$_"} for qw(ls cp) }
sub AUTOLOAD { (my $n = $AUTOLOAD) =~ s/.*:://; "$n @_ $_" }
1;
