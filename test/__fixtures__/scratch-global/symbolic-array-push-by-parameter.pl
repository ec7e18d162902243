# Relies on "push @$name" reaching a package array whose name was put together by the caller.
# expect: unsafe computed-name
sub file_under {
    my ($list, $entry) = @_;
    push @$list, $entry;
}

sub sort_out {
    @found_even = ();
    @found_odd  = ();
    foreach my $n (@_) {
        file_under(join('_', 'found', $n % 2 ? 'odd' : 'even'), $n);
    }
    return "even: @found_even; odd: @found_odd";
}

print sort_out(1 .. 6), "\n";
