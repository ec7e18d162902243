# An exit comes before the close of the pipe.
# expect: unsafe keeps-value-alive
# expect: safe
open($o, '| sort');
print "header\n";
print $o "b\na\n";
exit 0 unless @ARGV;
close $o;
#=== fixed
our $o;

open($o, '| sort');
print "header\n";
print $o "b\na\n";
exit 0 unless @ARGV;
close $o;
