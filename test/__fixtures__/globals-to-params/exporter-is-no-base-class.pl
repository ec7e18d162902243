# Exporter calls no method of its heirs.
# expect: safe
# flags: --globals all
package Printer;
use base 'Exporter';
my $depth = 0;
$depth++;
sub _show { my ($text) = @_; print "<$depth $text>" }
_show('x');
#=== fixed
package Printer;
use base 'Exporter';
my $depth = 0;
$depth++;
sub _show { my ($text, $depth) = @_; print "<$depth $text>" }
_show('x', $depth);
