# The name comes with a line end, which two-argument open drops.
# expect: unsafe unknown-name
my ($name) = map { "$_\n" } 'main.pl';
print "opened\n" if open(my $in, "<$name");
