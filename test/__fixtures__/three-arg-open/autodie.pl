# The exception of autodie holds the arguments.
# expect: unsafe replaced-open
use autodie;
eval { open(my $in, '<missing.txt') };
print scalar @{ $@->args }, "\n";
