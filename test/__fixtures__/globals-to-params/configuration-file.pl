# A file outside the project may set the variable during the call.
# expect: safe
# flags: --globals all
open my $out, '>', 'settings' or die;
print $out '$colour = "red";';
close $out;
$colour = 'none';
sub configure {
    do './settings';
    print "$colour\n";
}
configure();
#=== fixed
open my $out, '>', 'settings' or die;
print $out '$colour = "red";';
close $out;
$colour = 'none';
sub configure {
    my $colour_ref = shift;
    do './settings';
    print "$$colour_ref\n";
}
configure(\$colour);
