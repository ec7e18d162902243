# A test in the statement that shifts says nothing about the argument that moves up.
# expect: none
use strict;
# label(prefix, shelf)
sub label {
    return 'none' unless defined $_[0] and shift;
    return $_[0]->{label} || $_[0]->{name} || '';
}
my %shelves;
my $shelf = $shelves{top};
print label('on ', $shelf), "\n";
print defined $shelf ? "created\n" : "untouched\n";
