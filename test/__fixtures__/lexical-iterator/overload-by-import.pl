# An operator is overloaded at run time.
# expect: unsafe callee-uses-variable

package M;
require overload; overload->import('""' => sub { "$_[0][0] $main::unit" });
package main;
my $m = bless [3], 'M';
foreach $unit (qw(kg lb)) { print "$m\n" }
