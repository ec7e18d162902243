# Assigning to a reference makes one name mean another variable.
# expect: safe
# flags: --globals all
use feature 'refaliasing';
no warnings;
my $count = 1;
\my $alias = \$count;
sub bump { $alias++; print $count }
bump();
#=== fixed
use feature 'refaliasing';
no warnings;
my $count = 1;
\my $alias = \$count;
sub bump { my ($count_ref) = @_; $alias++; print $$count_ref }
bump(\$count);
