# A statement modifier becomes a block.
# expect: safe
open my $in, '<', \"a\nb\n" or die;
print while <$in>;
#=== fixed
open my $in, '<', \"a\nb\n" or die;
while (my $line = <$in>) {
    print $line;
}
