# The caller passes an element of the state hash.
# expect: unsafe source-may-change
use feature 'state';
our $table;
sub label {
    state %seen;
    $table = \%seen;
    $seen{ lc 'NAME' } = 'bob';
    return ucfirst($_[0]) . lc $_[0];
}
label('first');
$table->{name} = 'ann';
print label($table->{name}), "\n";
