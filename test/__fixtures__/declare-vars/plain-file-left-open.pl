# Nobody sees when a plain file is flushed at the end.
# expect: safe
open($out, '>', 'log') or die;
print $out "body\n";
print "done\n";
#=== fixed
open(my $out, '>', 'log') or die;
print $out "body\n";
print "done\n";
