# With exit replaced, the old value is read.
# expect: none
BEGIN { *CORE::GLOBAL::exit = sub { print "no exit\n" } }
sub pick {
    if ($_[0]) { $choice = $_[0] } else { exit 1 }
    return $choice;
}
print pick('a'), "\n"; print pick(''), "\n";
