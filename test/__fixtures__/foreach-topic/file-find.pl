# File::Find gives its callback a $_ of its own.
# expect: safe
use File::Find;
my @dirs = qw(one);
sub wanted { print "$_\n" }
for (@dirs) {
    mkdir;
    find(\&wanted, $_);
}
#=== fixed
use File::Find;
my @dirs = qw(one);
sub wanted { print "$_\n" }
for my $dir (@dirs) {
    mkdir $dir;
    find(\&wanted, $dir);
}
