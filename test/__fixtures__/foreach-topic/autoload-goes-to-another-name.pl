# AUTOLOAD changes the name before it goes there.
# expect: unsafe callee-reads-topic
package Colour;
our $AUTOLOAD;
sub paint_red { return "[$_]" }
sub AUTOLOAD { $AUTOLOAD =~ s/::/::paint_/; goto &$AUTOLOAD }
package main;
my @words = qw(one two);
for (@words) { print Colour::red(1), $_ }
