# A callee changes the variable after the test.
# expect: safe
sub spoil { $_[0] = 'none' }
my $show = sub { my ($row) = @_; if (ref $row) { spoil($row); print "@$row.\n" } };
$show->([1]);
#=== fixed
use strict qw(vars subs);

sub spoil { $_[0] = 'none' }
my $show = sub { my ($row) = @_; if (ref $row) { spoil($row); print "@$row.\n" } };
$show->([1]);
