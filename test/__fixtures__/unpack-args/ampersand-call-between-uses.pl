# A call written &name; of a sub that never looks at @_ does not stop the caller's arguments from being named.
# expect: safe
use warnings;
require './ui-lib.pl';
sub section {
    my $title = $_[0];
    print "$title\n";
    &rule;
    print "$_[1] items\n";
}
section('Inbox', 3);
#--- ui-lib.pl
sub rule { print '-' x 20, "\n" }
1;
#=== fixed
use warnings;
require './ui-lib.pl';
sub section {
    my ($title, $value) = @_;
    print "$title\n";
    &rule;
    print "$value items\n";
}
section('Inbox', 3);
#--- ui-lib.pl
sub rule { print '-' x 20, "\n" }
1;
