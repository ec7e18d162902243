# Where some calls leave an argument out, a new one has no place at the end.
# expect: none
use strict;
my %form = (name => 'Ann');
sub show {
    my ($title, $footer) = @_;
    print "$title: $form{name}", $footer || '', "\n";
}
show('first');
$form{name} = 'Bob';
show('second', '.');
