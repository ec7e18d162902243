# The open is never checked.
# expect: manual misplaced-or
open my $in, '<missing' || die;
print "went on\n";
