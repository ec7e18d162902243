# A loop with its own variable is good Perl.
# expect: none
open my $in, '<', \"a\n" or die;
while (my $line = <$in>) { print $line }
