# `local undef $/` localizes nothing.
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
# prints: 4 2
sub slurp {
    my ($in) = @_;
    local undef $/;
    return scalar <$in>;
}
open my $first,  '<', \"a\nb\n" or die;
open my $second, '<', \"a\nb\n" or die;
my $size  = length slurp($first);
my @lines = <$second>;
print "$size ", scalar(@lines), "\n";
#=== fixed
sub slurp {
    my ($in) = @_;
    local $/;
    return scalar <$in>;
}
open my $first,  '<', \"a\nb\n" or die;
open my $second, '<', \"a\nb\n" or die;
my $size  = length slurp($first);
my @lines = <$second>;
print "$size ", scalar(@lines), "\n";
