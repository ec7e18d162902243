# The one block that calls a sub by name is exempt.
# expect: safe
sub do_add { 'added' }
sub run {
    my ($action) = @_;
    return &{"do_$action"}();
}
print run('add'), "\n";
#=== fixed
use strict;

sub do_add { 'added' }
sub run {
    my ($action) = @_;
    no strict 'refs';
    return &{"do_$action"}();
}
print run('add'), "\n";
