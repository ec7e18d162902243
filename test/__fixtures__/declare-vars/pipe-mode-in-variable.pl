# The text that is opened may bring its own mode.
# expect: safe
# expect: safe
$pager = '| cat';
open($o, $pager);
print 'first';
print $o 'second';
#=== fixed
our $o;

my $pager = '| cat';
open($o, $pager);
print 'first';
print $o 'second';
