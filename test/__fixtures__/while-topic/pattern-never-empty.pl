# A compiled or constant pattern is never empty, and a lone one has no other to stand for.
# expect: safe
# expect: safe
my $filter = qr/two/;
open my $in, '<', \"# one\ntwo\n" or die;
while (<$in>) {
    next if /^#/;
    print if /$filter/;
}
my $wanted = shift || '';
open $in, '<', \"one\n" or die;
while (<$in>) { print if /$wanted/ }
#=== fixed
my $filter = qr/two/;
open my $in, '<', \"# one\ntwo\n" or die;
while (my $line = <$in>) {
    next if $line =~ /^#/;
    print $line if $line =~ /$filter/;
}
my $wanted = shift || '';
open $in, '<', \"one\n" or die;
while (my $line = <$in>) { print $line if $line =~ /$wanted/ }
