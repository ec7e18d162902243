# A base class outside the project calls a method that reads $_.
# expect: unsafe handler-reads-topic
package Printer;
use base 'Pod::Simple';
sub _handle_text { print "<$_>" }
for (1, 2) { print; Printer->new->parse_string_document("=pod\n\na\n") }
