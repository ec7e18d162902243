# A handle that the top level opens for its subs becomes a variable of the file.
# expect: safe
use strict;

# Writes one line.
sub note { print LOG "@_\n" }

open(LOG, '>', 'run.tmp') or die;
note('started');
close(LOG);
print -s 'run.tmp', "\n";
#=== fixed
use strict;

my $log_fh;

# Writes one line.
sub note { print $log_fh "@_\n" }

open($log_fh, '>', 'run.tmp') or die;
note('started');
close($log_fh);
print -s 'run.tmp', "\n";
