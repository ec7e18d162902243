# Later code reads the line that ended the loop.
# expect: manual read-after-loop
open my $in, '<', \"a\nstop here\n" or die;
while (<$in>) {
    last if /^stop/;
}
print;
