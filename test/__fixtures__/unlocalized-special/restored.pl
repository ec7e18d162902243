# A sub that sets the variable back is left alone.
# expect: none
sub show {
    my $saved = $";
    $" = ', ';
    print "@_\n";
    $" = $saved;
    return;
}
show(qw(x y));
