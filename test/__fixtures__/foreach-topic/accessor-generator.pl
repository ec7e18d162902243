# The usual accessor generator loses its copy.
# expect: safe
use strict;
for (qw(width height)) {
    my $field = $_;
    no strict 'refs';
    *$field = sub { $_[0]{$field} };
}
print width({ width => 2 }), "\n";
#=== fixed
use strict;
for my $field (qw(width height)) {
    no strict 'refs';
    *$field = sub { $_[0]{$field} };
}
print width({ width => 2 }), "\n";
