# A file that only sets things is there to be loaded by something that perlfix cannot see.
# expect: unsafe public-variable
# expect: safe
print "main\n";
#--- site.pl
$root = '/srv';
$logs = "$root/logs";
#=== fixed
print "main\n";
#--- site.pl
our $root = '/srv';
our $logs = "$root/logs";
