# A callee reads the variable through the symbol table.
# expect: unsafe computed-name
use strict;
our $mode;
sub run { $mode = 1; print $mode; show() }
sub show { print ${ $main::{mode} }, "\n" }
run();
