# The handle is passed as a string, which readline accepts under strict too.
# expect: safe
sub first_line { my ($from) = @_; return scalar <$from> }
print first_line(DATA);
__DATA__
hello
#=== fixed
use strict;

sub first_line { my ($from) = @_; return scalar <$from> }
print first_line('DATA');
__DATA__
hello
