# The closure goes to find, and into a table as well.
# expect: unsafe callee-reads-topic
use File::Find;
my $wanted = sub { /o/ ? 1 : 0 };
find($wanted, '.');
sub apply { my ($steps) = @_; return $steps->{go}->() }
my $steps = { go => $wanted };
my @words = qw(one six);
for (@words) { print apply($steps), $_ }
