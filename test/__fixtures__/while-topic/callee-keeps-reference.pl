# Under `local $_` each line would be a new variable, which a callee's reference shows.
# expect: unsafe reference-to-topic
require './reader.pl';
#--- reader.pl
my @kept;
sub keep { push @kept, \$_ }
open my $in, '<', \"a\nb\n" or die;
while (<$in>) { keep() }
print $kept[0] == $kept[1] ? "same\n" : "different\n";
1;
