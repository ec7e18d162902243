# Perl reads the name in these braces as a bareword.
# expect: manual symbolic-reference
our $count = 3;
print "${::count} left\n";
