# A call from another package uses the full name.
# expect: safe
# flags: --globals all
package Shop;
our $currency = 'EUR';
sub price { print "1 $currency\n" }
package Till;
our $currency = 'USD';
Shop::price();
#=== fixed
package Shop;
our $currency = 'EUR';
sub price { my ($currency) = @_; print "1 $currency\n" }
package Till;
our $currency = 'USD';
Shop::price($Shop::currency);
