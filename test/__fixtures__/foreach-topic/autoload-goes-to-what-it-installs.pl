# The goto leads to the sub that was just installed, and not to one that reads $_.
# expect: safe
package Colour;
our $AUTOLOAD;
sub AUTOLOAD { my $name = $AUTOLOAD; *{$AUTOLOAD} = sub { $name }; goto &$AUTOLOAD }
package main;
sub shout { print uc }
shout() for 'a';
my @words = qw(one two);
for (@words) { print Colour::red(1), $_ }
#=== fixed
package Colour;
our $AUTOLOAD;
sub AUTOLOAD { my $name = $AUTOLOAD; *{$AUTOLOAD} = sub { $name }; goto &$AUTOLOAD }
package main;
sub shout { print uc }
shout() for 'a';
my @words = qw(one two);
for my $word (@words) { print Colour::red(1), $word }
