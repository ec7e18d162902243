# When the assignment dies, the last call's value shows.
# expect: none
sub checked { die unless $_[0]; return $_[0] }
sub latest {
    eval { $value = checked(shift) };
    return $value;
}
print latest(1), latest(0), "\n";
