# The sub that replaces open gets its arguments.
# expect: unsafe replaced-open
BEGIN { *CORE::GLOBAL::open = sub (*;$@) { print scalar(@_), "\n"; 1 } }
open(F, '>o');
