# Each open flushes the file of the pass before, so the variable outlasts the loop's body.
# expect: safe
for my $number (1, 2) {
    open(PART, '>', "$number.tmp") or die;
    print PART 'abc';
}
print -s '1.tmp', ' ', -s '2.tmp' || 0, "\n";
#=== fixed
my $part_fh;
for my $number (1, 2) {
    open($part_fh, '>', "$number.tmp") or die;
    print $part_fh 'abc';
}
print -s '1.tmp', ' ', -s '2.tmp' || 0, "\n";
