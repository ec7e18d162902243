# A file without a package adds a base class to its loader.
# expect: unsafe callee-reads-topic
package A; sub cell { 'a' }
package M; sub cell { "m$_" }
package C; @ISA = qw(A); require 'mix.pl'; for (qw(a b)) { print C->cell, " $_\n" }
#--- mix.pl
unshift @ISA, 'M'; 1;
