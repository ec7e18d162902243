# A block would catch the next of a called sub.
# expect: manual needs-no-block
require './reader.pl';
#--- reader.pl
no warnings;
sub skip { next }
for my $round (1, 2) {
    open my $in, '<', \"a\nb\n" or die;
    print($_), skip(1) while <$in>;
}
1;
