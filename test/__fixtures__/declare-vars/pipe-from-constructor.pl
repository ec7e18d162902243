# IO::File opens pipes too.
# expect: unsafe keeps-value-alive
# expect: safe
use IO::File;
$o = IO::File->new('| cat');
print 'first';
print $o 'second';
#=== fixed
use IO::File;
our $o = IO::File->new('| cat');
print 'first';
print $o 'second';
