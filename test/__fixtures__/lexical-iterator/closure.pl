# A closure would keep the new variable.
# expect: unsafe closure-uses-variable
foreach $name (qw(x y)) {
    $getter = sub { defined $name ? $name : 'none' };
}
print $getter->(), "\n";
