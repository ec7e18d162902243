# A next in the callee skips the assignment.
# expect: none
sub skip { no warnings; next }
sub last_good {
    { skip() if $_[0] < 0; $good = $_[0]; }
    return $good;
}
print last_good(1), last_good(-1), "\n";
