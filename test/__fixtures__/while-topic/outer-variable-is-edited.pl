# The copy is edited while $_ is still in use.
# expect: safe
my $short;
open my $in, '<', \"a#b\n" or die;
while (<$in>) {
    $short = $_;
    $short =~ s/#.*//;
    print $short, $_;
}
#=== fixed
my $short;
open my $in, '<', \"a#b\n" or die;
while (my $line = <$in>) {
    $short = $line;
    $short =~ s/#.*//;
    print $short, $line;
}
