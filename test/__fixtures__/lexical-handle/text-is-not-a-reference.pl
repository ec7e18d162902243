# Only a reference reaches the read.
# expect: safe
sub first_line { my ($from) = @_; return ref $from ? scalar <$from> : $from }
open(IN, '<', \"a\n") or die;
print scalar <IN>, first_line(scalar reverse 'NI'), "\n";
close(IN);
#=== fixed
sub first_line { my ($from) = @_; return ref $from ? scalar <$from> : $from }
open(my $in_fh, '<', \"a\n") or die;
print scalar <$in_fh>, first_line(scalar reverse 'NI'), "\n";
close($in_fh);
