# A loop over an undefined reference creates the array.
# expect: safe
# flags: --globals all
use strict;
my $jobs;
sub run_all {
    for my $job (@$jobs) { print $job }
}
run_all();
print scalar(@$jobs), "\n";
#=== fixed
use strict;
my $jobs;
sub run_all {
    my ($jobs_ref) = @_;
    for my $job (@{$$jobs_ref}) { print $job }
}
run_all(\$jobs);
print scalar(@$jobs), "\n";
