# The sub would gain more than --max-params.
# expect: manual too-many-params
# flags: --globals all --max-params 1
my ($width, $height) = (2, 3);
sub area { return $width * $height }
print area(), "\n";
