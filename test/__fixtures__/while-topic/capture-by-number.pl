# A symbolic reference to a number reads the match of an earlier line.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\nmore\n" or die;
while (<$in>) {
    /^(\w)=(\d)/;
    for my $group (1 .. 2) { print $$group }
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\nmore\n" or die;
my $line;
while ($line = <$in>) {
    $line =~ /^(\w)=(\d)/;
    for my $group (1 .. 2) { print $$group }
}
1;
