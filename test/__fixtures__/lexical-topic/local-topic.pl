# local $_ still compiles.
# expect: none
local $_ = 'x';
print "$_\n";
