# A call through __SUB__ overwrites the variable.
# expect: none
use v5.16;
our $depth;
sub walk { $depth = shift; __SUB__->($depth - 1) if $depth; print $depth }
walk(2);
