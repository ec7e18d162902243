# The class name is changed in the statement that assigns it.
# expect: unsafe callee-reads-topic
package Rec; sub cell { 'a' }
package Rec::View; sub cell { "m$_" }
package main; (my $view = 'Rec') =~ s/$/::View/; for (qw(a b)) { print $view->cell, " $_\n" }
