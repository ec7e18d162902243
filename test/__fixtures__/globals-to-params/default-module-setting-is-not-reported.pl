# Public subs that read their module's documented setting are ordinary Perl, and are not reported.
# expect: none
use strict;
use warnings;
use Wrap qw(rule centred);
$Wrap::columns = 12;
print rule(), "\n", centred('menu'), "\n";
#--- Wrap.pm
package Wrap;
use strict;
use warnings;
use Exporter 'import';
our @EXPORT_OK = qw(rule centred);
our $columns = 72;
sub rule {
    return '-' x $columns;
}
sub centred {
    my ($text) = @_;
    return ' ' x (($columns - length $text) / 2) . $text;
}
1;
