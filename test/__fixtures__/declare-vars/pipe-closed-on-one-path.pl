# A pipe that only some paths close would end before the script's output is flushed.
# expect: unsafe keeps-value-alive
# expect: safe
open($o, '| cat');
print 'first';
print $o 'second';
close $o if @ARGV;
#=== fixed
our $o;

open($o, '| cat');
print 'first';
print $o 'second';
close $o if @ARGV;
