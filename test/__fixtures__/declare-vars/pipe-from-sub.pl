# A handle that a sub returns may be a pipe.
# expect: unsafe keeps-value-alive
# expect: safe
sub pager { open(my $h, '| cat');
$h } $o = pager();
print "header\n";
print $o "body\n";
#=== fixed
sub pager { open(my $h, '| cat');
$h } our $o = pager();
print "header\n";
print $o "body\n";
