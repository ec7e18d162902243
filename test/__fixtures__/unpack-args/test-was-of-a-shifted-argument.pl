# A test in the statement that shifts says nothing about the argument that moves up.
# expect: none
use strict;
# label(prefix, rack)
sub label {
    return 'none' unless defined $_[0] and shift;
    my $text = $_[0]->{label} || $_[0]->{name};
    return $text || $_[0]->{id} || "";
}
my %shelves;
my $shelf = $shelves{top};
print label('on ', $shelf), "\n";
print defined $shelf ? "created\n" : "untouched\n";
