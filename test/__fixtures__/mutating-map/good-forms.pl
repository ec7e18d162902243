# s///r, a counting tr and local $_ = $_ change nothing.
# expect: none
my @words = qw(cat hat);
print map { s/a/o/r } @words;
print map { tr/a// } @words;
print map { local $_ = $_; s/a/u/; $_ } @words;
print map { (my $copy = $_) =~ s/a/i/; $copy } @words;
