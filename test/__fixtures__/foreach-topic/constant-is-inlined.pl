# Perl has put the constant's value in the loop, so no glob can change what runs there.
# expect: safe
sub WIDTH () { 5 }
my %patch = (shout => sub { uc });
while (my ($name, $code) = each %patch) { *{$name} = $code }
my @words = qw(one two);
for (@words) { printf '%*s', WIDTH, $_ }
#=== fixed
sub WIDTH () { 5 }
my %patch = (shout => sub { uc });
while (my ($name, $code) = each %patch) { *{$name} = $code }
my @words = qw(one two);
for my $word (@words) { printf '%*s', WIDTH, $word }
