# Relies on a global keeping the locked handle open after the sub has returned.
# expect: unsafe keeps-value-alive
use strict;
use warnings;
use Fcntl ':flock';
our $held;

sub try_exclusive {
    open(my $fh, '<', $0) or die "cannot read $0: $!";
    return flock($fh, LOCK_EX | LOCK_NB) ? $fh : undef;
}

sub become_only_instance {
    $held = try_exclusive();
    return defined $held;
}

print become_only_instance() ? "running\n" : "already running\n";
print try_exclusive() ? "a second copy could start\n" : "a second copy is kept out\n";
