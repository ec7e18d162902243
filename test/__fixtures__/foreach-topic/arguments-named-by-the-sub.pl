# The arguments of `add_users` are users.
# expect: safe
sub add_users {
    for (@_) { print "added $_\n" }
}
add_users('ann', 'bob');
#=== fixed
sub add_users {
    for my $user (@_) { print "added $user\n" }
}
add_users('ann', 'bob');
