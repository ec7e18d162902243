# The declaration stands apart where the open is in a branch, or the same statement uses the handle.
# expect: safe
# expect: safe
# expect: safe
if (@ARGV) {
    open(SOURCE, '<', $ARGV[0]) or die;
}
else {
    open(SOURCE, '<', \"a\nb\n") or die;
}
print scalar <SOURCE>;
open(ONCE, '<', \"c\n") and print <ONCE>;
if (!@ARGV && open(LATE, '<', \"d\n")) { print <LATE> }
#=== fixed
my $source_fh;
if (@ARGV) {
    open($source_fh, '<', $ARGV[0]) or die;
}
else {
    open($source_fh, '<', \"a\nb\n") or die;
}
print scalar <$source_fh>;
my $once_fh;
open($once_fh, '<', \"c\n") and print <$once_fh>;
if (!@ARGV && open(my $late_fh, '<', \"d\n")) { print <$late_fh> }
