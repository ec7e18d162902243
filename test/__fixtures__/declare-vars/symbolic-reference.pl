# The variables are reached by name.
# expect: unsafe computed-name
# expect: safe
$red = 'f00';
for my $name ('red') { print $$name, $red, "\n" }
#=== fixed
our $red = 'f00';
for my $name ('red') { print $$name, $red, "\n" }
