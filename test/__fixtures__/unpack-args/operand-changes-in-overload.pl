# perl hands the program's own variable to an overload, which then changes it.
# expect: unsafe source-may-change
package Total;
our $pending = 5;
use overload '+' => \&add, '""' => sub { 'total' };
# add(total, amount)
sub add {
    $pending = 0;
    print "adding $_[1] to $_[0]\n";
    return $_[1];
}
my $total = bless {}, 'Total';
my $sum = $total + $pending;
