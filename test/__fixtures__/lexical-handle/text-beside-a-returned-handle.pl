# Only the first value of the result is used as a handle.
# expect: safe
sub output { return (\*STDOUT, scalar reverse 'GOL') }
my ($to, $label) = output();
open(LOG, '>', \my $text) or die;
print LOG $label;
close(LOG);
print $to "[$text]\n";
#=== fixed
sub output { return (\*STDOUT, scalar reverse 'GOL') }
my ($to, $label) = output();
open(my $log_fh, '>', \my $text) or die;
print $log_fh $label;
close($log_fh);
print $to "[$text]\n";
