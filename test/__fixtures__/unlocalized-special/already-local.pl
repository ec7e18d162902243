# An assignment after local is good Perl.
# expect: none
sub show {
    local $";
    $" = ', ';
    print "@_\n";
}
show(qw(x y));
