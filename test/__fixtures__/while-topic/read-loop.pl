# Every use in the body is renamed.
# expect: safe
open IN, '<', \"a b\n# c\n" or die;
while (<IN>) {
    chomp;
    next if /^#/;
    my @fields = split;
    print "$.: $_ (@fields)\n";
}
#=== fixed
open IN, '<', \"a b\n# c\n" or die;
while (my $line = <IN>) {
    chomp $line;
    next if $line =~ /^#/;
    my @fields = split ' ', $line;
    print "$.: $line (@fields)\n";
}
