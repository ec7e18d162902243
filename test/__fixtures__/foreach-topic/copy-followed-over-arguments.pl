# Following an alias would fill the caller's variable, so the copy stays a copy.
# expect: none
$\ = "\n";
sub names {
    for (@_) {
    my $u=$_;
print $u->{name}//'anon';
} } my $user;
names($user);
print $user?'logged in':'guest';
