# What two files share gets our in both, and the library still returns true.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
require './page.pl';
$title = 'Prices';
print heading();
#--- page.pl
# Page layout.

require Carp;
sub heading {
    $rule = '=' x length $title;
    return "$title\n$rule\n";
}
#=== fixed
require './page.pl';
our $title = 'Prices';
print heading();
#--- page.pl
# Page layout.

our $title;
require Carp;
sub heading {
    my $rule = '=' x length $title;
    return "$title\n$rule\n";
}
