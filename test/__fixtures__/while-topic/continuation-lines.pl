# Appending to $_ and redo work on the named line.
# expect: safe
open my $in, '<', \"a\\\nb\nc\n" or die;
while (<$in>) {
    chomp;
    if (s/\\$//) { $_ .= <$in>; redo }
    print "$_\n";
}
#=== fixed
open my $in, '<', \"a\\\nb\nc\n" or die;
while (my $line = <$in>) {
    chomp $line;
    if ($line =~ s/\\$//) { $line .= <$in>; redo }
    print "$line\n";
}
