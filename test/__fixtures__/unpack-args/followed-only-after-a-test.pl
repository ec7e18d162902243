# A read behind `ref` creates nothing, so a caller's undefined variable does not stand in the way.
# expect: safe
use strict;
sub label {
    return 'none' unless defined $_[0];
    return $_[0]->{label} if ref $_[0] eq 'HASH';
    return "plain $_[0]";
}
my %shelves;
my $shelf = $shelves{top};
print label($shelf), "\n";
print defined $shelf ? "created\n" : "untouched\n";
print label({ label => 'jam' }), "\n";
#=== fixed
use strict;
sub label {
    my ($data) = @_;
    return 'none' unless defined $data;
    return $data->{label} if ref $data eq 'HASH';
    return "plain $data";
}
my %shelves;
my $shelf = $shelves{top};
print label($shelf), "\n";
print defined $shelf ? "created\n" : "untouched\n";
print label({ label => 'jam' }), "\n";
