# A block would end the local.
# expect: manual needs-no-block
our %seen;
local $seen{$_} = 1 for qw(x y);
print scalar(keys %seen), "\n";
