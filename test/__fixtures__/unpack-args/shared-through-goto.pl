# `goto` hands on an `@_` that `&relay;` shares with its caller, so `shift` would show.
# expect: safe
# flags: --arg-style shift
sub report {
    my $name = $_[0];
    print "$name\n";
}
sub relay { goto &report }
sub twice { &relay; &relay }
twice('a');
#=== fixed
sub report {
    my ($name) = @_;
    print "$name\n";
}
sub relay { goto &report }
sub twice { &relay; &relay }
twice('a');
