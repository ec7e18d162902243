# The local keeps the text of the global from the use as a handle.
# expect: safe
$to = scalar reverse 'GOL';
sub flush_out { local $to = select(STDOUT); $| = 1; select($to) }
flush_out();
open(LOG, '>', \my $text) or die;
print LOG $to;
close(LOG);
print "[$text]\n";
#=== fixed
$to = scalar reverse 'GOL';
sub flush_out { local $to = select(STDOUT); $| = 1; select($to) }
flush_out();
open(my $log_fh, '>', \my $text) or die;
print $log_fh $to;
close($log_fh);
print "[$text]\n";
