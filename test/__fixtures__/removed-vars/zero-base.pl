# $[ = 0 still works.
# expect: none
$[ = 0;
print "$[\n";
