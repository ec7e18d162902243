# Each is closed before the other is opened.
# expect: safe
# expect: safe
sub list { opendir(H, '.'); my @names = readdir H; closedir(H) }
sub load { open(H, '<', \"a\n"); print <H>; close(H) }
list();
load();
#=== fixed
sub list { opendir(my $dh, '.'); my @names = readdir $dh; closedir($dh) }
sub load { open(my $fh, '<', \"a\n"); print <$fh>; close($fh) }
list();
load();
