# A program that asks for its own line number gets the pragma on an existing line.
# expect: safe
sub where { return (caller)[2] }
print where(), "\n";
#=== fixed
use strict; sub where { return (caller)[2] }
print where(), "\n";
