# A handle that is opened and never used may be there to be held.
# expect: unsafe closes-earlier
sub hold { open(KEEP, '<', $0) or die }
hold();
print "held\n";
