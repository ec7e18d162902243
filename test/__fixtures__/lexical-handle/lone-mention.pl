# The scalar of that name would be left alone.
# expect: unsafe used-only-once
use warnings;
$LIST = 1;
open(LIST, '<', \"a\n") or die;
print <LIST>;
