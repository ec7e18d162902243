# File::Path writes to the variable that was passed, through its options.
# expect: unsafe source-may-change
use strict;
use File::Path qw(make_path);
our $problems = 'none';
my $options = { error => \$problems };
# prepare(label)
sub prepare {
    make_path( '.', $options );
    print ref $_[0], ' ', defined $_[0], "\n";
}
prepare($problems);
