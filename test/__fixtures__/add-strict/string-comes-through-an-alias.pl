# A callee and a loop put strings where references were.
# expect: safe
sub clear { $_[0] = '' }
my $row = [1];
clear($row);
print defined $row->[0] ? "set\n" : "unset\n";
#=== fixed
use strict qw(vars subs);

sub clear { $_[0] = '' }
my $row = [1];
clear($row);
print defined $row->[0] ? "set\n" : "unset\n";
