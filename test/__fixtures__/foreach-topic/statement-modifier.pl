# A statement modifier is good Perl.
# expect: none
print "$_\n" for qw(x y);
