# Math::Complex's sqrt takes a list, so the new argument needs parentheses.
# expect: safe
use Math::Complex;
my @numbers = (4, 9);
for (@numbers) {
    print sqrt, "\n";
    print "$_\n";
}
#=== fixed
use Math::Complex;
my @numbers = (4, 9);
for my $number (@numbers) {
    print sqrt($number), "\n";
    print "$number\n";
}
