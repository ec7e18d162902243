# readdir, glob and each get an explicit defined, for old perls.
# expect: safe
# expect: safe
# expect: safe
mkdir '0';
opendir my $dir, '.' or die;
while (readdir $dir) { print "$_\n" if /0/ }
while (glob '[0]') { print "$_\n" }
my %count = (0 => 1);
while (each %count) { print "$_\n" }
#=== fixed
mkdir '0';
opendir my $dir, '.' or die;
while (defined(my $entry = readdir $dir)) { print "$entry\n" if $entry =~ /0/ }
while (defined(my $file = glob '[0]')) { print "$file\n" }
my %count = (0 => 1);
while (defined(my $key = each %count)) { print "$key\n" }
