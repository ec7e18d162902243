# The text of a glob names a sub too.
# expect: unsafe callee-uses-variable
sub loud { "s$host" } my $n = '::loud'; my $g = '*main::loud';
foreach $host (qw(a b)) { print &$g(), " $host\n" }
