# A hash that the sub writes is passed by reference, so the caller still sees the writes.
# expect: safe
use strict;
use warnings;
my %seen;
sub count_word {
    my $word = shift;
    $seen{$word}++;
    return scalar keys %seen;
}
for my $word (qw(a b a)) { count_word($word) }
print join(',', map {"$_=$seen{$_}"} sort keys %seen), " @seen{qw(a b)}\n";
#=== fixed
use strict;
use warnings;
my %seen;
sub count_word {
    my $word = shift;
    my $seen = shift;
    $seen->{$word}++;
    return scalar keys %$seen;
}
for my $word (qw(a b a)) { count_word($word, \%seen) }
print join(',', map {"$_=$seen{$_}"} sort keys %seen), " @seen{qw(a b)}\n";
