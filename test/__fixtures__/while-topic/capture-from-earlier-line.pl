# `$1` survives a failed match on the next line, but only without `my` in the condition.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"name: a\nmore\n" or die;
while (<$in>) {
    /^name: (\w+)/;
    print "$1\n";
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"name: a\nmore\n" or die;
my $line;
while ($line = <$in>) {
    $line =~ /^name: (\w+)/;
    print "$1\n";
}
1;
