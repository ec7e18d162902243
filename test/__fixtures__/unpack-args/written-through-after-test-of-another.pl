# The test is of the other argument, so the write creates the caller's table.
# expect: safe
use strict;
# note(text, tally)
sub note {
    print "$_[0]\n";
    $_[1]->{count}++ if $_[0];
}
my $tally;
note( 'first', $tally );
print "$tally->{count}\n";
#=== fixed
use strict;
# note(text, tally)
sub note {
    my ($text) = @_;
    print "$text\n";
    $_[1]->{count}++ if $text;
}
my $tally;
note( 'first', $tally );
print "$tally->{count}\n";
