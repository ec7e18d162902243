# A loop over @ISA changes the base class.
# expect: unsafe callee-reads-topic
package A; sub cell { 'a' }
package M; sub cell { "m$_" }
package C; @ISA = qw(A); 
package main; s/^A$/M/ for @C::ISA; for (qw(a b)) { print C->cell, " $_\n" }
