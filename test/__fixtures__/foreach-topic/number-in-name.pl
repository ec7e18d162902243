# Perl writes 1.0 as 1.
# expect: unsafe code-reference
sub parse_v1 { "v1 $_" }
my $version = 1.0;
for (qw(a b)) { print "$_ ", &{"parse_v$version"}(1), "\n" }
