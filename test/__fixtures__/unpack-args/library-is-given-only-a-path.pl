# Without options, File::Path has nowhere to report to.
# expect: safe
use strict;
use File::Path qw(make_path);
our $problems = 'none';
my $options = { error => \$problems };
# prepare(label)
sub prepare {
    make_path('.');
    print "$_[0]: ", length $_[0], "\n";
}
prepare($problems);
#=== fixed
use strict;
use File::Path qw(make_path);
our $problems = 'none';
my $options = { error => \$problems };
# prepare(label)
sub prepare {
    my ($label) = @_;
    make_path('.');
    print "$label: ", length $label, "\n";
}
prepare($problems);
