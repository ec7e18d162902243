# The copy is a strong reference, and the item is a weak one.
# expect: none
use Scalar::Util 'weaken';
my %owner = (job => { name => 'a' });
my @watched = ($owner{job});
weaken($watched[0]);
for (@watched) {
    my $job = $_;
    delete $owner{job};
    print $job ? "kept\n" : "gone\n";
}
