# Captures that are read only after a successful match do not stand in the way of a name.
# expect: safe
open my $in, '<', \"a=1\nb:2\n" or die;
while (<$in>) {
    print "$1\n" if /(\w)=/;
    if (/(\w):/) { print "$1\n" }
    /(\d)/ or next;
    print "$1\n";
}
#=== fixed
open my $in, '<', \"a=1\nb:2\n" or die;
while (my $line = <$in>) {
    print "$1\n" if $line =~ /(\w)=/;
    if ($line =~ /(\w):/) { print "$1\n" }
    $line =~ /(\d)/ or next;
    print "$1\n";
}
