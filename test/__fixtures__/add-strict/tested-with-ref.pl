# The test shows that it is a reference.
# expect: safe
sub flat { my ($item) = @_; return ref $item eq 'ARRAY' ? join(',', @$item) : $item }
print flat([1, 2]), flat(3), "\n";
#=== fixed
use strict;

sub flat { my ($item) = @_; return ref $item eq 'ARRAY' ? join(',', @$item) : $item }
print flat([1, 2]), flat(3), "\n";
