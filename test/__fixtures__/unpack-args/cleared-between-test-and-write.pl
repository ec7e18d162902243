# A callee clears the variable after the test, so the write creates it anew.
# expect: unsafe source-may-change
use strict;
my $tally = { count => 5 };
sub clear { undef $tally }
# restart(tally)
sub restart {
    return unless $_[0];
    clear();
    $_[0]->{count}++;
}
restart($tally);
print "$tally->{count}\n";
