# One package is another name for a second.
# expect: unsafe callee-reads-topic
package My::Long::Util;
sub tag { "$_[0]:$_" }
package main;
BEGIN { *U:: = *My::Long::Util:: }
for (qw(a b)) { print "$_ ", U::tag('k'), "\n" }
