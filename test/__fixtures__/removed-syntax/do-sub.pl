# A call keeps ignoring the prototype.
# expect: safe
# expect: safe
# fatal: syntax error
# prints: 4 3
sub twice { 2 * shift }
sub sum ($) { $_[0] + $_[1] }
my $four = do twice(1) + 2;
my $three = do sum(1, 2);
print "$four $three\n";
#=== fixed
sub twice { 2 * shift }
sub sum ($) { $_[0] + $_[1] }
my $four = twice(1) + 2;
my $three = &sum(1, 2);
print "$four $three\n";
