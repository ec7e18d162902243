# A private dispatch table calls only the subs written in it, not a filter that another module keeps.
# expect: safe
use strict;
use warnings;
use Filter;
sub apply_step {
    my ($step, $operand) = @_;
    my %handlers = (
        double => sub { my ($n) = @_; return $n * 2 },
        negate => sub { my ($n) = @_; return -$n },
    );
    return $handlers{$step}->($operand);
}
my @steps = qw(double negate double);
my $value = 3;
for (@steps) {
    $value = apply_step($_, $value);
    print "$_: $value\n";
}
print Filter::visible(qw(.profile notes)), "\n";
#--- Filter.pm
package Filter;
use strict;
use warnings;
my $is_visible = sub { !/^\./ };
sub visible { return grep { $is_visible->() } @_ }
1;
#=== fixed
use strict;
use warnings;
use Filter;
sub apply_step {
    my ($step, $operand) = @_;
    my %handlers = (
        double => sub { my ($n) = @_; return $n * 2 },
        negate => sub { my ($n) = @_; return -$n },
    );
    return $handlers{$step}->($operand);
}
my @steps = qw(double negate double);
my $value = 3;
for my $step (@steps) {
    $value = apply_step($step, $value);
    print "$step: $value\n";
}
print Filter::visible(qw(.profile notes)), "\n";
#--- Filter.pm
package Filter;
use strict;
use warnings;
my $is_visible = sub { !/^\./ };
sub visible { return grep { $is_visible->() } @_ }
1;
