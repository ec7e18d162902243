# A glob is looked up by a name that is made at run time.
# expect: unsafe computed-name
sub rest_of { my $in = \*{ 'main::' . uc shift }; return <$in> }
open(IN, '<', \"a\n") or die;
print rest_of('in');
close(IN);
