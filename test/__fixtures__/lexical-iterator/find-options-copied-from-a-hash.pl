# File::Find's options are copied from another hash.
# expect: unsafe callee-uses-variable
use File::Find;
my %o = (wanted => sub { print "$tag\n" if $_ eq 'main.pl' });
foreach $tag (qw(a b)) { find({ %o, bydepth => 1 }, '.') }
