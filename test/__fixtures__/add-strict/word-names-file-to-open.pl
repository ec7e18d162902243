# Only a handle that is duplicated may be a bareword in third place.
# expect: safe
open(O, '>', notes);
print O 'x';
close O;
print -s 'notes', "\n";
#=== fixed
use strict;

open(O, '>', 'notes');
print O 'x';
close O;
print -s 'notes', "\n";
