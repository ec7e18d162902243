# Under strict, the vars pragma dies on a name that has a package.
# expect: manual undeclared-variable
use vars qw($Shop::currency $price);
$Shop::currency = 'EUR';
$price = 3;
print "$price $Shop::currency\n";
