# The code after the loop needs the variable.
# expect: safe
my $last;
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    $last = $_;
    print "[$last]";
}
print $last;
#=== fixed
my $last;
open my $in, '<', \"a\nb\n" or die;
while (my $line = <$in>) {
    $last = $line;
    print "[$last]";
}
print $last;
