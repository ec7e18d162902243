# A plain helper function that takes any hash does not call its argument $self.
# expect: safe
use strict;
use warnings;
use Parcel;
print Parcel->new(width => 2, height => 3)->describe, "\n";
#--- Parcel.pm
package Parcel;
use strict;
use warnings;
sub new { my ($class, %size) = @_; return bless {%size}, $class }
sub describe {
    my ($self) = @_;
    return _pairs($self) . ' (at most ' . _pairs({ width => 9, height => 9 }) . ')';
}
sub _pairs {
    my @names = sort keys %{ $_[0] };
    return join ', ', map {"$_=$_[0]{$_}"} @names;
}
1;
#=== fixed
use strict;
use warnings;
use Parcel;
print Parcel->new(width => 2, height => 3)->describe, "\n";
#--- Parcel.pm
package Parcel;
use strict;
use warnings;
sub new { my ($class, %size) = @_; return bless {%size}, $class }
sub describe {
    my ($self) = @_;
    return _pairs($self) . ' (at most ' . _pairs({ width => 9, height => 9 }) . ')';
}
sub _pairs {
    my ($hash) = @_;
    my @names = sort keys %$hash;
    return join ', ', map {"$_=$hash->{$_}"} @names;
}
1;
