# An indirect method call is a call, and would swallow an argument that follows it.
# expect: manual method
# expect: safe
# flags: --globals all
my $depth = 1;
$depth++;
sub new { my ($class) = @_; print "$class $depth\n" }
sub label { my ($text) = @_; return "$depth:$text\n" }
sub Counter::new { return scalar @_ }
new('plain');
new main;
print label('a' . new Counter);
#=== fixed
my $depth = 1;
$depth++;
sub new { my ($class) = @_; print "$class $depth\n" }
sub label { my ($depth, $text) = @_; return "$depth:$text\n" }
sub Counter::new { return scalar @_ }
new('plain');
new main;
print label($depth, 'a' . new Counter);
