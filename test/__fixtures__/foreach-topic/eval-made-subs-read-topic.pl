# Relies on subs made by a string eval reading the $_ of the loop that calls them.
# expect: unsafe callee-reads-topic
use strict;
use warnings;

my %test = (is_short => 'length() < 4', is_loud => '$_ eq uc');
while (my ($name, $code) = each %test) {
    eval "sub $name { return $code ? \$_[0] : '-' } 1" or die $@;
}

for (qw(ox HERON EEL)) {
    print "$_: ", is_short('short'), ' ', is_loud('loud'), "\n";
}
