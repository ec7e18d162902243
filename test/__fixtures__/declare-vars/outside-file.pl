# A file that is not in the project may set it.
# expect: unsafe outside-file
# expect: safe
$root = '/srv';
do './site.conf';
print "$root\n";
#=== fixed
our $root = '/srv';
do './site.conf';
print "$root\n";
