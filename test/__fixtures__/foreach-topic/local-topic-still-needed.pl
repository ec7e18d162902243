# The local still guards the caller against a callee.
# expect: safe
sub scribble { $_ = 'x'; return }
sub total {
    my (@sizes) = @_;
    local $_;
    scribble();
    my $sum = 0;
    for (@sizes) { $sum += $_ }
    return $sum;
}
print total(1, 2), " $_\n" for my $label = 'kept';
#=== fixed
sub scribble { $_ = 'x'; return }
sub total {
    my (@sizes) = @_;
    local $_;
    scribble();
    my $sum = 0;
    for my $size (@sizes) { $sum += $size }
    return $sum;
}
print total(1, 2), " $_\n" for my $label = 'kept';
