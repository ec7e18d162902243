# A name that only goes back to select shows nothing, and nor does a test of fileno.
# expect: safe
open(LOG, '>', \my $text) or die;
my $old = select(LOG);
print "started\n";
select($old);
print "open\n" if defined fileno(LOG);
close(LOG);
print $text;
#=== fixed
open(my $log_fh, '>', \my $text) or die;
my $old = select($log_fh);
print "started\n";
select($old);
print "open\n" if defined fileno($log_fh);
close($log_fh);
print $text;
