# Callers pass lists of different lengths, so the new argument cannot go last.
# expect: safe
use strict;
use warnings;
my $separator = '-';
sub joined {
    return scalar(@_) . ':' . join $separator, @_;
}
my @parts = qw(a b c);
print joined(@parts), ' ', joined(), "\n";
$separator = '+';
print joined(1, 2), "\n";
#=== fixed
use strict;
use warnings;
my $separator = '-';
sub joined {
    my $separator = shift;
    return scalar(@_) . ':' . join $separator, @_;
}
my @parts = qw(a b c);
print joined($separator, @parts), ' ', joined($separator), "\n";
$separator = '+';
print joined($separator, 1, 2), "\n";
