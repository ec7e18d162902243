# A loop that declares its variable is good Perl.
# expect: none
for my $name (qw(x y)) { print "$name\n" }
for (my $i = 0; $i < 2; $i++) { print "$i\n" }
