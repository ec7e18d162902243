# A script may set it for the whole program.
# expect: none
$" = ', ';
print "@{[ 1, 2 ]}\n";
