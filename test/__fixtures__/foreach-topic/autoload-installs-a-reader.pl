# What AUTOLOAD installs reads $_.
# expect: unsafe callee-reads-topic
package Colour;
our $AUTOLOAD;
our %painters = (red => sub { "[$_]" });
sub AUTOLOAD { my ($name) = $AUTOLOAD =~ /(\w+)$/; *{$AUTOLOAD} = $painters{$name}; goto &$AUTOLOAD }
package main;
my @words = qw(one two);
for (@words) { print Colour::red(1), $_ }
