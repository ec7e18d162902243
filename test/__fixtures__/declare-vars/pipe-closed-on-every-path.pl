# The pipe is closed before the script can end.
# expect: safe
open($out, '| cat') or die;
print $out "body\n";
close $out or die;
print "done\n";
#=== fixed
open(my $out, '| cat') or die;
print $out "body\n";
close $out or die;
print "done\n";
