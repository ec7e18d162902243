/** Its loop, on line 3, is safe to fix unless `label` reads `$_`. */
export const CALLER = `use lib 'lib';
use Label;
my @trees = qw(oak elm);
for (@trees) {
    print Label::label($_), "\\n";
}
`;
export const QUIET_LABEL = 'package Label;\nsub label { my ($text) = @_; return "<$text>" }\n1;\n';
export const NOSY_LABEL = 'package Label;\nsub label { my ($text) = @_; return "<$text$_>" }\n1;\n';
/** What it does with `$_` is not known. */
export const EVALUATING_LABEL = `package Label;
sub label {
    my ($text) = @_;
    return eval $ENV{LABEL};
}
1;
`;

/** The fix of the sub on line 1 also changes the calls in USES_TOTAL. */
export const TOTAL = `our $rate;
sub total {
    my ($net) = @_;
    return $net * $rate;
}
1;
`;
export const USES_TOTAL = (label = 'sum') => `require './total.pl';
our $rate = 2;
print "${label} ", total(3), "\\n";
$rate = 5;
print "${label} ", total(4), "\\n";
`;
