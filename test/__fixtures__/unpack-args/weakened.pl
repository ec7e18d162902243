# weaken acts on the caller's variable.
# expect: manual argument-written
use Scalar::Util qw(weaken isweak);
sub loosen {
    weaken($_[0]);
}
my $owner = [];
my $link  = $owner;
loosen($link);
print "weak\n" if isweak $link;
