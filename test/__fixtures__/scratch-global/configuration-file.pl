# A file outside the project may set the variable.
# expect: unsafe outside-file
open my $out, '>', 'settings' or die;
print $out '$colour = "red";';
close $out;
sub configure {
    $colour = 'none';
    do './settings';
    print "$colour\n";
}
configure();
