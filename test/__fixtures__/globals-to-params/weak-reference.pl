# A copy of a weak reference would be strong.
# expect: safe
# flags: --globals all
use Scalar::Util 'weaken';
my $strong = [];
my $weak = $strong;
weaken $weak;
sub release { undef $strong; print defined $weak ? 'alive' : 'gone' }
release();
#=== fixed
use Scalar::Util 'weaken';
my $strong = [];
my $weak = $strong;
weaken $weak;
sub release { my ($strong_ref, $weak_ref) = @_; undef $$strong_ref; print defined $$weak_ref ? 'alive' : 'gone' }
release(\$strong, \$weak);
