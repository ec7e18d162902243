# A bareword, a string and a mode can each carry the name.
# expect: manual passed-by-name
# expect: manual passed-by-name
# expect: manual passed-by-name
sub first_line { my ($from) = @_; return scalar <$from> }
open(ONE, '<', \"a\n") or die;
print &first_line(ONE);
open(TWO, '<', \"b\n") or die;
print first_line('main::TWO');
open(THREE, '>&', \*STDOUT) or die;
open(my $copy, '>&THREE') or die;
close THREE;
