# Perl cannot localize a my variable, so the inner one changes with the outer.
# expect: safe
sub show {
    local $word = 'outer';
    if (@_) {
        local $word = "$word, then inner";
        print "$word\n";
    }
    print "$word\n";
}
show(1);
#=== fixed
sub show {
    my $word = 'outer';
    if (@_) {
        my $word = "$word, then inner";
        print "$word\n";
    }
    print "$word\n";
}
show(1);
