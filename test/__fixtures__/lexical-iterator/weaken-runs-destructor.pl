# Weakening the last reference runs a destructor that reads the variable.
# expect: unsafe callee-uses-variable
package Sess; sub DESTROY { print "expired by $main::sweep\n" }
package main;
use Scalar::Util 'weaken';
my %pool = (a => bless({}, 'Sess'));
foreach $sweep (qw(first)) { weaken $pool{a} }
print "end\n";
