# The handle is an argument of the method, and not its invocant.
# expect: safe
sub Reader::new { my (undef, $from) = @_; return scalar <$from> }
open(IN, '<', \"a\n") or die;
my $line = new Reader(\*IN);
close(IN);
print $line;
#=== fixed
sub Reader::new { my (undef, $from) = @_; return scalar <$from> }
open(my $in_fh, '<', \"a\n") or die;
my $line = new Reader($in_fh);
close($in_fh);
print $line;
