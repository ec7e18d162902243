# A later call reads the line that ended the loop.
# expect: unsafe read-after-loop
sub show { print }
open my $in, '<', \"a\nstop here\n" or die;
while (<$in>) {
    last if /^stop/;
}
show();
