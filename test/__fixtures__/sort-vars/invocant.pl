# No sort is in the method, and its invocant is no left-hand side.
# expect: none
package Range;
sub start { $_[0]{start} }
sub gap {
    my ($a, $b) = @_;
    return $b->start - $a->start;
}
my @ranges = map { bless { start => $_ } } sort { $a <=> $b } 9, 4;
print $ranges[0]->gap($ranges[1]), "\n";
