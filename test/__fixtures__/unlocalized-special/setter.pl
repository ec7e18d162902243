# A sub that exists to set the variable is left alone.
# expect: none
sub use_commas { $" = ', ' }
use_commas();
print "@{[ 1, 2 ]}\n";
