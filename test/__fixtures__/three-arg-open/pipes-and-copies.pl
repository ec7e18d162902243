# Commands and duplicates.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
open(SAVED, '>&STDOUT') or die;
open(my $same, ">&=1") or die;
open(my $from, "echo $0 done |") or die;
open(my $to, '| cat') or die;
print {$to} <$from>;
close $to;
open(my $copy, '>&', 'SAVED') or die;
#=== fixed
open(SAVED, '>&', \*STDOUT) or die;
open(my $same, '>&=', 1) or die;
open(my $from, '-|', "echo $0 done") or die;
open(my $to, '|-', 'cat') or die;
print {$to} <$from>;
close $to;
open(my $copy, '>&', 'SAVED') or die;
