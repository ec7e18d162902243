# A redo keeps a my of the condition.
# expect: safe
open my $in, '<', \"a+\nb\nc\n" or die;
while (<$in>) {
    chomp;
    if (s/\+$//) { $_ .= <$in>; redo }
    print "[$_]";
}
#=== fixed
open my $in, '<', \"a+\nb\nc\n" or die;
while (my $line = <$in>) {
    chomp $line;
    if ($line =~ s/\+$//) { $line .= <$in>; redo }
    print "[$line]";
}
