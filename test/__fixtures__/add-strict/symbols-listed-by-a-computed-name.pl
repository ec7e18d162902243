# The name of the package is worked out.
# expect: unsafe symbols-listed
package Tools;
our $hammer = 1;
package main;
my $package = 'Tools';
print join(',', keys %{ $package . '::' }), "\n";
