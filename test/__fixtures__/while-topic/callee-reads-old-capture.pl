# A callee reads the match of an earlier line.
# expect: safe
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\n more\n" or die;
sub show { print "key $1\n" }
while (<$in>) {
    /^(\w)=/;
    show(1);
}
1;
#=== fixed
require './reader.pl';
#--- reader.pl
open my $in, '<', \"k=1\n more\n" or die;
sub show { print "key $1\n" }
my $line;
while ($line = <$in>) {
    $line =~ /^(\w)=/;
    show(1);
}
1;
