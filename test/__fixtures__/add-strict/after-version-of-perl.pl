# The version of perl stays the first thing that the file asks for.
# expect: safe
use 5.006;
use File::Basename;
print basename('a/b'), "\n";
#=== fixed
use 5.006;
use strict;
use File::Basename;
print basename('a/b'), "\n";
