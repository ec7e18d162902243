# The file uses a variable that only the code which reads it can have declared.
# expect: none
use strict;
our $site_name = 'example.org';
do './' . lc 'SITE';
#--- site.pl
print "$site_name\n" if 0;
#--- site
print "settings\n";
