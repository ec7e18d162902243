# A local in the head of a loop becomes the loop's own.
# expect: safe
# expect: safe
sub twice {
    for (local $i = 0; $i < 2; $i++) { print $i }
    for (local $i = 5; $i < 7; $i++) { print $i }
    print "\n";
}
twice();
#=== fixed
sub twice {
    for (my $i = 0; $i < 2; $i++) { print $i }
    for (my $i = 5; $i < 7; $i++) { print $i }
    print "\n";
}
twice();
