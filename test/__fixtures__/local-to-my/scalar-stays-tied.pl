# A scalar keeps its tie under local.
# expect: unsafe tied-variable
package T;
sub TIESCALAR { bless [] }
sub FETCH { 'tied' }
sub STORE { print "store\n" }
package main;
tie $v, 'T';
sub f { local $v = 1; print "$v\n" }
f();
