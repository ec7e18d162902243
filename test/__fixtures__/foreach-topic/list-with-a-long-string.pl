# Lines inside a string keep their text.
# expect: safe
for ('one
     two', 'three') {
    print "$_\n";
}
#=== fixed
for my $string ('one
     two', 'three') {
    print "$string\n";
}
