# The sub gets the name of the class.
# expect: safe
sub show { my ($row) = @_; print "@$row.\n" }
show([1]);
my $name = lc 'SHOW';
main->$name;
#=== fixed
use strict qw(vars subs);

sub show { my ($row) = @_; print "@$row.\n" }
show([1]);
my $name = lc 'SHOW';
main->$name;
