# A handle hides the class that has its name.
# expect: unsafe shows-identity
package Out;
sub hi { print "class\n" }
package main;
sub w { open(Out, '>o'); close Out }
w();
print eval { 'Out'->hi; 1 } ? "ok\n" : "died\n";
