# A module of the project exports a sub with the name of a builtin.
# expect: unsafe replaced-builtin
# expect: safe
use Numbers;
for (1, 2) { print; print hex }
for (1, 2) { print }
#--- Numbers.pm
package Numbers;
use Exporter 'import';
@EXPORT = 'hex';
sub hex { return "hex(@_)" }
1;
#=== fixed
use Numbers;
for (1, 2) { print; print hex }
for my $number (1, 2) { print $number }
#--- Numbers.pm
package Numbers;
use Exporter 'import';
@EXPORT = 'hex';
sub hex { return "hex(@_)" }
1;
