# A local of the counter is not a read.
# expect: safe
use vars qw($i);
sub count {
    local($i);
    for ($i = 0; $i < 2; $i++) { print "$i\n" }
}
count();
#=== fixed
use vars qw($i);
sub count {
    for (my $i = 0; $i < 2; $i++) { print "$i\n" }
}
count();
