# The sub returns the table that it assigns.
# expect: unsafe code-reference
my $formats;
sub formats { $formats ||= { plain => sub { 'plain' } } }
formats()->{loud} = sub { uc };
my $style = 'loud';
for (qw(a b)) { print "$_ ", $formats->{$style}->(), "\n" }
