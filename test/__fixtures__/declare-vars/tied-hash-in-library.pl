# A my would untie the hash when the library has loaded.
# expect: unsafe keeps-value-alive
# expect: safe
require "l.pl"; print "end\n";
#--- l.pl
package main; use C; tie %db, 'C'; $db{a} = 1; $x = $db{a}; 1;
#--- C.pm
package C; use strict; sub TIEHASH { bless {} } sub FETCH {} sub STORE {} sub DESTROY { print "saved\n" } 1;
#=== fixed
require "l.pl"; print "end\n";
#--- l.pl
package main; use C; our %db; tie %db, 'C'; $db{a} = 1; our $x = $db{a}; 1;
#--- C.pm
package C; use strict; sub TIEHASH { bless {} } sub FETCH {} sub STORE {} sub DESTROY { print "saved\n" } 1;
