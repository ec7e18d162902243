# A handle that is copied may be a pipe.
# expect: unsafe keeps-value-alive
# expect: safe
open(my $h, '| sort');
$o = $h;
undef $h;
print "header\n";
print $o "b\na\n";
#=== fixed
open(my $h, '| sort');
our $o = $h;
undef $h;
print "header\n";
print $o "b\na\n";
