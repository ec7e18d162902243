# A second loop assigns $_ before anything reads it.
# expect: safe
# expect: safe
open my $in, '<', \"To: x\n\ntext\n" or die;
while (<$in>) { last if /^$/; print "head $_" }
while (<$in>) { print "body $_" }
#=== fixed
open my $in, '<', \"To: x\n\ntext\n" or die;
while (my $line = <$in>) { last if $line =~ /^$/; print "head $line" }
while (my $line = <$in>) { print "body $line" }
