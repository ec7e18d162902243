# A duplicate of STDOUT would be flushed before STDOUT itself.
# expect: unsafe keeps-value-alive
# expect: safe
open($o, '>&STDOUT');
print 'first';
print $o 'second';
#=== fixed
our $o;

open($o, '>&STDOUT');
print 'first';
print $o 'second';
