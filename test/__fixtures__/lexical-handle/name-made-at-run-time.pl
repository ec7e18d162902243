# A name that is worked out may be that of any handle.
# expect: unsafe aliased-handle
sub first_line { my ($from) = @_; return scalar <$from> }
open(IN, '<', \"a\n") or die;
print first_line(uc 'in');
close IN;
