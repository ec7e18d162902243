# Another file calls the sub by a name that it works out, and passes a string.
# expect: safe
# expect: safe
sub show { my ($row) = @_; print "@$row.\n" }
show([1]);
require './more.pl';
#--- more.pl
my $name = lc 'SHOW';
&$name('none');
1;
#=== fixed
use strict qw(vars subs);

sub show { my ($row) = @_; print "@$row.\n" }
show([1]);
require './more.pl';
#--- more.pl
use strict qw(vars subs);

my $name = lc 'SHOW';
&$name('none');
1;
