# The read is in the branch for what is no reference.
# expect: unsafe aliased-handle
sub first_line { my ($from) = @_; return ref $from ? $$from : scalar <$from> }
open(IN, '<', \"a\n") or die;
print first_line(scalar reverse 'NI');
close(IN);
