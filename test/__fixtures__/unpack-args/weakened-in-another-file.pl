# The element is a weak reference, which is cleared when the sub lets go of the strong one.
# expect: unsafe source-may-change
use Link;
my %registry = (parent => { name => 'top' });
my $child = Link::to($registry{parent});
sub describe {
    delete $registry{parent};
    return defined $_[0] ? $_[0]{name} : 'gone';
}
print describe($child->{up}), "\n";
#--- Link.pm
package Link;
use Scalar::Util 'weaken';
sub to { my $link = { up => shift }; weaken $link->{up}; return $link }
1;
