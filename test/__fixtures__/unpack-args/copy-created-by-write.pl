# A write through the copy fills only the copy.
# expect: none
sub add {
    my $list = $_[0];
    push @$list, 'x';
    print defined $_[0] ? "appended\n" : "created\n";
}
add(undef);
