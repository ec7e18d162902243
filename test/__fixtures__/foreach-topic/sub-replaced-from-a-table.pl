# A table's closure takes the place of the sub.
# expect: unsafe callee-reads-topic
sub badge { 'std' }
my %patch = (badge => sub { "site-$_" });
while (my ($name, $code) = each %patch) { *{$name} = $code }
for (qw(a b)) { print "$_ ", badge(1), "\n" }
