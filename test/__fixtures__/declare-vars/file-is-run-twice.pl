# The second run counts on from the first.
# expect: safe
# expect: safe
do './count.pl' for 1, 2;
#--- count.pl
$runs++;
$text = "run $runs";
print "$text\n";
#=== fixed
do './count.pl' for 1, 2;
#--- count.pl
our $runs;

$runs++;
my $text = "run $runs";
print "$text\n";
