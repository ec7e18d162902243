# Relies on trim() leaving its result in $_, which the loop has aliased to each field.
# expect: unsafe edits-callers-item
use strict;
use warnings;

sub trim {
    $_ = shift;
    s/^\s+//;
    s/\s+$//;
    return $_;
}

my @fields = split /,/, ' red , green ,blue ';
trim($_) for @fields;
print join('|', @fields), "\n";
