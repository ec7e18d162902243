# The variable is read before the copy, where it holds the line before.
# expect: safe
my $previous;
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    print "after $previous" if $previous;
    $previous = $_;
    print "now $previous";
}
#=== fixed
my $previous;
open my $in, '<', \"a\nb\n" or die;
while (my $line = <$in>) {
    print "after $previous" if $previous;
    $previous = $line;
    print "now $previous";
}
