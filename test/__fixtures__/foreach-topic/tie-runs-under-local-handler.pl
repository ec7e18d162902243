# The tie's method runs while a local handler is in force.
# expect: unsafe handler-reads-topic
package T; sub TIEHANDLE { bless {} } sub PRINT { shift; for (@_) { warn "x\n"; print STDOUT "$_\n" } }
package main; tie *L, 'T'; { local $SIG{__WARN__} = sub { print "at $_\n" }; print L 'a', 'b' }
