# An argument that is true is there already, so a write through it creates nothing.
# expect: safe
use strict;
# note(text, tally)
sub note {
    print "$_[0]\n";
    $_[1]->{count}++ if $_[1];
}
my ( $none, $tally ) = ( undef, {} );
note( 'first',  $none );
note( 'second', $tally );
print defined $none ? 'made' : 'none', " $tally->{count}\n";
#=== fixed
use strict;
# note(text, tally)
sub note {
    my ( $text, $tally ) = @_;
    print "$text\n";
    $tally->{count}++ if $tally;
}
my ( $none, $tally ) = ( undef, {} );
note( 'first',  $none );
note( 'second', $tally );
print defined $none ? 'made' : 'none', " $tally->{count}\n";
