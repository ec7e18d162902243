# A callee's die ends the loop early, and the caller reads the line.
# expect: unsafe caller-reads-topic
sub check { die "bad\n" if $_[0] =~ /x/ }
sub check_all { while (<IN>) { check($_) } }
open IN, '<', \"a\nx\n" or die;
eval { check_all() };
print "stopped at $_";
