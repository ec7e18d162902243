# After local *_ a write to $_ changes the variable.
# expect: none
my $name;
my %field = (name => \$name);
sub squeeze { local *_ = $field{ $_[0] }; s/ +/ /g }
sub show { squeeze('name'); print "$name\n" }
$name = 'a   b'; show();
$name = 'c   d'; show();
