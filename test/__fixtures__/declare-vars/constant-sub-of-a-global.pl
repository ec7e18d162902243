# Perl rejects a sub with an empty prototype that returns a changing lexical.
# expect: safe
$v = 1;
*val = sub () { $v };
$v = 2;
print val(), "\n";
#=== fixed
our $v = 1;
*val = sub () { $v };
$v = 2;
print val(), "\n";
