# A filter of a tied database runs on each store.
# expect: unsafe callee-uses-variable
use SDBM_File;
use Fcntl;
my $db = tie my %h, 'SDBM_File', 'db', O_RDWR|O_CREAT, 0666;
$db->filter_store_value(sub { $_ = "$user:$_" });
foreach $user (qw(a b)) { $h{k} = 1; print $h{k}, "\n" }
