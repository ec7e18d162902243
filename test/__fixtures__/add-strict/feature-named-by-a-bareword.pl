# `say` is no keyword yet in the line that asks for it.
# expect: safe
use feature say;
$_ = 'topic';
say;
#=== fixed
use strict;
use feature 'say';
$_ = 'topic';
say;
