# A write before the local goes to the very element that was passed.
# expect: unsafe source-may-change
use strict;
our %seen;
my $table = \%seen;
sub count { $seen{name} = 'inner'; local %seen; return 1 }
# show(label)
sub show {
    count();
    print $_[0], ' ', length $_[0], "\n";
}
$table->{name} = 'outer';
show( $table->{name} );
