# A handle that closes sooner leaves its descriptor to the next one.
# expect: unsafe shows-identity
sub first_line {
    open(SELF, '<', $0) or die;
    return scalar <SELF>;
}
first_line();
open(my $next, '<', $0) or die;
print fileno($next), "\n";
