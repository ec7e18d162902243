# The sub runs once before the handle is opened.
# expect: unsafe may-be-unopened
sub note { print LOG "@_\n" }
note('early');
open(LOG, '>', 'run.tmp') or die;
note('late');
print "done\n";
