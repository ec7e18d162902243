# The inner local is for a callee, and holds the outer one back.
# expect: manual callee-uses-variable
sub show {
    local $word = 'outer';
    if (@_) {
        local $word = 'inner';
        say_it();
    }
    print "$word\n";
}
sub say_it { print "$word\n" }
show(1);
