# A file outside the project may read the variable.
# expect: unsafe outside-file
open my $out, '>', 'settings' or die;
print $out 'print "for $host\n";';
close $out;
foreach $host (qw(x y)) {
    do './settings' if $host;
}
