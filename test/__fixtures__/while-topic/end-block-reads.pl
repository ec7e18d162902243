# An END block reads the line at which the loop stopped.
# expect: unsafe caller-reads-topic
END { print "stopped at $_" }
open my $in, '<', \"a\nb\n" or die;
while (<$in>) { last if /a/ }
