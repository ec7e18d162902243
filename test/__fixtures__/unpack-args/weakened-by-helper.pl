# A helper makes the element weak.
# expect: unsafe source-may-change
use Scalar::Util ();
sub soften { Scalar::Util::weaken($_[0]) }
my $owner = { name => 'o' };
my $pet = { owner => $owner };
soften($pet->{owner});
sub leave { undef $owner }
sub status {
    leave();
    print $_[0] ? "owned by $_[0]{name}\n" : "stray\n";
}
status($pet->{owner});
