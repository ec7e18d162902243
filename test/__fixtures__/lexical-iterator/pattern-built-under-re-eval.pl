# Under use re 'eval', a pattern that is made at run time can hold any code.
# expect: unsafe computed-name
use re 'eval';
my $probe = join '', '(?{ print "at $', 'step\n" })';
sub check { 'x' =~ /x$probe/ }
foreach $step (qw(fetch build)) { check() }
