# Code after an eval reads the line at which the loop died.
# expect: manual read-after-loop
open my $in, '<', \"a\nbad\n" or die;
eval { while (<$in>) { die if /bad/ } };
print "stopped at $_";
