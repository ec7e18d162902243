# The caller's $_ is protected only when there is an argument.
# expect: unsafe protects-caller
# flags: --unsafe
# prints: ann "ann"
sub bare {
    local $_ = $_[0] if @_;
    s/"//g;
    return $_;
}
my @names = ('"ann"');
print bare(), " $_\n" for @names;
#=== fixed
sub bare {
    local $_ = @_ ? $_[0] : $_;
    s/"//g;
    return $_;
}
my @names = ('"ann"');
print bare(), " $_\n" for @names;
