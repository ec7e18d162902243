# One hash goes in front where some calls leave an argument out.
# expect: safe
use strict;
my %form = (name => 'Ann');
sub show {
    my ($title, $footer) = @_;
    print "$title: $form{name}", $footer || '', "\n";
}
show('first');
$form{name} = 'Bob';
show('second', '.');
#=== fixed
use strict;
my %form = (name => 'Ann');
sub show {
    my ($form, $title, $footer) = @_;
    print "$title: $form->{name}", $footer || '', "\n";
}
show(\%form, 'first');
$form{name} = 'Bob';
show(\%form, 'second', '.');
