# What a callee writes after its own local is no caller's argument.
# expect: safe
use strict;
our %seen;
my $table = \%seen;
sub count { local %seen; $seen{name} = 'inner'; return 1 }
# show(label)
sub show {
    count();
    print $_[0], ' ', length $_[0], "\n";
}
$table->{name} = 'outer';
show( $table->{name} );
#=== fixed
use strict;
our %seen;
my $table = \%seen;
sub count { local %seen; $seen{name} = 'inner'; return 1 }
# show(label)
sub show {
    my ($label) = @_;
    count();
    print $label, ' ', length $label, "\n";
}
$table->{name} = 'outer';
show( $table->{name} );
