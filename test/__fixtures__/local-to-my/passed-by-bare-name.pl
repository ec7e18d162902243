# A callee reaches the variable through a name that is passed as a bare word.
# expect: unsafe computed-name
# expect: safe
sub f { local(%r) = (1,2); g(r); print join(",", sort %r), "\n" } sub g { local($n) = @_; $$n{3} = 4 } f();
#=== fixed
sub f { local(%r) = (1,2); g(r); print join(",", sort %r), "\n" } sub g { my ($n) = @_; $$n{3} = 4 } f();
