# A final unless hands out the code reference that it tests.
# expect: unsafe callee-uses-variable
my $c = sub { "s$host" }; sub get { unless ($c) { die 'none' } }
foreach $host (qw(a b)) { print get()->(), " $host\n" }
