# A handle is opened on the variable through a table.
# expect: none
my $log;
my %dest = (memory => \$log, file => 'app.log');
open my $fh, '>>', $dest{memory} or die;
sub note { print $fh '+'; print "log $log\n" }
$log = 'a'; note();
$log = 'b'; note();
