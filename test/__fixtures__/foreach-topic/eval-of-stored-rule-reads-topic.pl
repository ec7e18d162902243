# Relies on a called sub evaluating a rule, spelled out in the same file, that reads the loop's $_.
# expect: unsafe callee-reads-topic
use strict;
use warnings;

my %rule = (
    even  => '$_ % 2 == 0',
    large => '$_ > 10',
);

sub holds {
    my ($name) = @_;
    return eval $rule{$name};
}

for (4, 7, 12) {
    print "$_:", (holds('even') ? ' even' : ''), (holds('large') ? ' large' : ''), "\n";
}
