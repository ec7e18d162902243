# Each way to use a handle, and the forms of print that need care.
# expect: safe
# expect: safe
# expect: safe
use IO::Handle;
open(REPORT, '+>', 'report.tmp') or die;
REPORT->autoflush(1);
binmode REPORT;
print REPORT "a\n";
print REPORT"b\n";
printf(REPORT "%d\n", 1);
print REPORT -1, "\n";
print { *REPORT } "c\n";
print REPORT for "d\n";
seek REPORT, 0, 0;
my $out = \*STDOUT;
print $out <REPORT> if -s REPORT and not eof REPORT;
close REPORT;
my $folder = '.';
opendir DIR, $folder;
print join(' ', sort grep { /tmp/ } readdir DIR), "\n";
closedir(DIR);
open(IN, '<', 'report.tmp') or die;
print scalar readline(IN);
#=== fixed
use IO::Handle;
open(my $report_fh, '+>', 'report.tmp') or die;
$report_fh->autoflush(1);
binmode $report_fh;
print $report_fh "a\n";
print $report_fh "b\n";
printf($report_fh "%d\n", 1);
print {$report_fh} -1, "\n";
print { $report_fh } "c\n";
print $report_fh $_ for "d\n";
seek $report_fh, 0, 0;
my $out = \*STDOUT;
print {$out} <$report_fh> if -s $report_fh and not eof $report_fh;
close $report_fh;
my $folder = '.';
opendir(my $dh, $folder);
print join(' ', sort grep { /tmp/ } readdir $dh), "\n";
closedir($dh);
open(my $in_fh, '<', 'report.tmp') or die;
print scalar readline($in_fh);
