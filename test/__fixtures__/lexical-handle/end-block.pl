# An END block runs after the variables have gone.
# expect: unsafe closes-earlier
END { print -s 'text.tmp' || 0, "\n" }
open(OUT, '>', 'text.tmp') or die;
print OUT 'abc';
