# A callee in another package reads the variable by a qualified name that it computes.
# expect: unsafe computed-name
package Util;
sub show { my $symbol = lc 'MAIN::FILE'; print "$$symbol\n" }
package main;
foreach $file ('a', 'b') { print $file; Util::show() }
