# A module installs its namesake over the file's own sub.
# expect: unsafe callee-reads-topic
use Lib;
sub fmt { print "-" } Lib->install;
for (qw(a b)) { print "$_:"; fmt(1); print "\n"; }
#--- Lib.pm
package Lib;
our @N = ('fmt');
sub fmt { print "<$_>" }
sub install { my $c = caller;
for my $n (@N) { *{"${c}::$n"} = \&{"Lib::$n"} } } 1;
