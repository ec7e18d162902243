# The constructor of a tie keeps the variable.
# expect: none
package Cap; sub TIEHANDLE { bless \$_[1], $_[0] } sub PRINT { ${ $_[0] } .= $_[1] }
package main;
my $page = '';
tie *OUT, 'Cap', $page;
sub footer { print OUT '</p>'; print "$page\n" }
$page = '<p>a'; footer();
$page = '<p>b'; footer();
