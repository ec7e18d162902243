# File::Find gets its callback from a hash that is made elsewhere.
# expect: unsafe callee-uses-variable
use File::Find;
sub wanted { print "$tag\n" if $_ eq 'main.pl' }
%opts = (wanted => \&wanted, no_chdir => 0);
foreach $tag (qw(a b)) { find(\%opts, '.') }
