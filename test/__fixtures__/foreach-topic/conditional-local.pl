# After a conditional local, $_ may be either variable.
# expect: manual cannot-name
for (qw(x y)) {
    local $_ = 'z' if /x/;
    print "$_\n";
}
