# The closure reads $_, but only find gets it, so no other code reference can be it.
# expect: safe
use File::Find;
my $count = 0;
my $wanted = sub { $count++ if /^main/ };
find($wanted, '.');
sub apply { my ($steps) = @_; return $steps->{go}->() }
my @words = qw(one two);
for (@words) { print apply({ go => sub { 'x' } }), $_ }
#=== fixed
use File::Find;
my $count = 0;
my $wanted = sub { $count++ if /^main/ };
find($wanted, '.');
sub apply { my ($steps) = @_; return $steps->{go}->() }
my @words = qw(one two);
for my $word (@words) { print apply({ go => sub { 'x' } }), $word }
