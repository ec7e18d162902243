# A package variable, a sub in a required file, and calls in two files.
# expect: safe
use warnings;
require './util.pl';
require './footer.pl';
$title = 'Report';
print &banner('*'), "\n";
$title = 'End';
print footer(), "\n";
#--- util.pl
sub banner {
    my ($edge) = @_;
    return "$edge $title $edge";
}
1;
#--- footer.pl
sub footer {
    return banner('-');
}
1;
#=== fixed
use warnings;
require './util.pl';
require './footer.pl';
$title = 'Report';
print &banner('*', $title), "\n";
$title = 'End';
print footer($title), "\n";
#--- util.pl
sub banner {
    my ($edge, $title) = @_;
    return "$edge $title $edge";
}
1;
#--- footer.pl
sub footer {
    my ($title) = @_;
    return banner('-', $title);
}
1;
