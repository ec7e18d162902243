# A call of "do_$op" can reach only subs whose names begin with do_, and none of those reads $_.
# expect: safe
use warnings;
require './checks.pl';
sub do_start { my ($unit) = @_; return "starting $unit" }
sub do_stop  { my ($unit) = @_; return "stopping $unit" }
sub perform {
    my ($op, $unit) = @_;
    return &{"do_$op"}($unit);
}
my @requests = ([ start => 'web' ], [ stop => 'mail' ]);
for (@requests) {
    print perform($_->[0], $_->[1]), "\n";
}
print count_if(\&is_blank, '', 'x', ' '), " blank\n";
#--- checks.pl
sub is_blank { return !/\S/ }
sub count_if {
    my ($test, @values) = @_;
    return scalar grep { $test->() } @values;
}
1;
#=== fixed
use warnings;
require './checks.pl';
sub do_start { my ($unit) = @_; return "starting $unit" }
sub do_stop  { my ($unit) = @_; return "stopping $unit" }
sub perform {
    my ($op, $unit) = @_;
    return &{"do_$op"}($unit);
}
my @requests = ([ start => 'web' ], [ stop => 'mail' ]);
for my $request (@requests) {
    print perform($request->[0], $request->[1]), "\n";
}
print count_if(\&is_blank, '', 'x', ' '), " blank\n";
#--- checks.pl
sub is_blank { return !/\S/ }
sub count_if {
    my ($test, @values) = @_;
    return scalar grep { $test->() } @values;
}
1;
