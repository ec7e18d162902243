# The global keeps a returned handle, and so its lock.
# expect: safe
sub grab { local(*H); open(H, ">l") || die; flock(H, 2); return(*H); } sub init { $held = &grab; 1 } init(); open(M, ">l"); print flock(M, 6) ? "free" : "held", "\n";
#=== fixed
my $held;

sub grab { local(*H); open(H, ">l") || die; flock(H, 2); return(*H); } sub init { $held = &grab; 1 } init(); open(M, ">l"); print flock(M, 6) ? "free" : "held", "\n";
