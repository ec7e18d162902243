# `$1` survives a failed match on the next line, but only without `my` in the condition.
# expect: safe
open my $in, '<', \"name: a\nmore\n" or die;
while (<$in>) {
    /^name: (\w+)/;
    print "$1\n";
}
#=== fixed
open my $in, '<', \"name: a\nmore\n" or die;
while (local $_ = <$in>) {
    /^name: (\w+)/;
    print "$1\n";
}
