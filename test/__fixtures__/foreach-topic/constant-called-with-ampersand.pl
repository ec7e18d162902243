# With & the call is made at run time, and gets the sub that the glob has by then.
# expect: unsafe callee-reads-topic
sub WIDTH () { 5 }
my %patch = (WIDTH => sub { 2 * length });
while (my ($name, $code) = each %patch) { *{$name} = $code }
my @words = qw(one two);
for (@words) { printf '%*s', &WIDTH(), $_ }
