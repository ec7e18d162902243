# The two variables of one loop stay two.
# expect: none
use v5.36;
no warnings;
my @answers = (1 => 'yes', 2 => 'no');
foreach my ($i, $a) (@answers) {
    say "$i: ", sort { $::a cmp $::b } split //, $a;
}
