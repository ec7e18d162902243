# The lock has to outlast the sub.
# expect: unsafe closes-earlier
sub take_lock {
    open(LOCK, '<', $0) or die;
    flock(LOCK, 2) or die;
}
take_lock();
open(my $other, '<', $0) or die;
print flock($other, 6) ? "free\n" : "locked\n";
