# A base class outside the project calls the sub as a method.
# expect: unsafe method
# flags: --globals all
package Printer;
use base 'Pod::Simple';
my $depth = 0;
$depth++;
sub _handle_text { my ($parser, $text) = @_; print "<$depth $text>" }
_handle_text(0, 'x');
Printer->new->parse_string_document("=pod\n\na\n");
