# Code outside any sub has no caller.
# expect: none
$_ = 'x';
print "$_\n";
