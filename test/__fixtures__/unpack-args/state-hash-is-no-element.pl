# Nothing refers to the state hash, so a write to it changes no element that was passed.
# expect: safe
use feature 'state';
sub label {
    state %seen;
    $seen{ length $_[0] }++;
    return ucfirst $_[0];
}
my $row = { name => 'ann' };
print label($row->{name}), "\n";
#=== fixed
use feature 'state';
sub label {
    my ($text) = @_;
    state %seen;
    $seen{ length $text }++;
    return ucfirst $text;
}
my $row = { name => 'ann' };
print label($row->{name}), "\n";
