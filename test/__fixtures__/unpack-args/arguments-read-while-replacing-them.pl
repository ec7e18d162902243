# Arguments that are only read to build a new @_ for goto can still be named at the top of the sub.
# expect: safe
use strict;
use warnings;
use Log;
sub warn_about {
    return if $_[1] < 2;
    @_ = ('warning', "$_[0] failed $_[1] times");
    goto &Log::write_line;
}
warn_about('disk', 1);
warn_about('fan',  3);
#--- Log.pm
package Log;
use strict;
use warnings;
sub write_line { my ($level, $text) = @_; print "[$level] $text\n" }
1;
#=== fixed
use strict;
use warnings;
use Log;
sub warn_about {
    my ($value, $number) = @_;
    return if $number < 2;
    @_ = ('warning', "$value failed $number times");
    goto &Log::write_line;
}
warn_about('disk', 1);
warn_about('fan',  3);
#--- Log.pm
package Log;
use strict;
use warnings;
sub write_line { my ($level, $text) = @_; print "[$level] $text\n" }
1;
