# A script that opens the handle once can hand on the variable instead.
# expect: safe
sub count { my ($in) = @_; my @lines = <$in>; return scalar @lines }
open(IN, '<', \"a\nb\n") or die;
print count(\*IN), "\n";
close(IN);
#=== fixed
sub count { my ($in) = @_; my @lines = <$in>; return scalar @lines }
open(my $in_fh, '<', \"a\nb\n") or die;
print count($in_fh), "\n";
close($in_fh);
