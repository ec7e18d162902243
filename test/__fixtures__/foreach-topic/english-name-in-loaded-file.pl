# Only the loader says use English, and the loaded file reads $ARG.
# expect: unsafe callee-reads-topic
use English; require 'l.pl'; for (qw(a b)) { show(1); print "$_\n" }
#--- l.pl
sub show { print "[$ARG]" } 1;
