# Relies on a reference to a builtin keeping its fall-back on $_.
# expect: unsafe callee-reads-topic
use strict;
use warnings;
BEGIN { *shout = \&CORE::uc }
for (qw(left right)) {
    print "$_ ", shout(), "\n";
}
