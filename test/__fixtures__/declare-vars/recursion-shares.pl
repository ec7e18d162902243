# The inner call overwrites what the outer one reads.
# expect: safe
sub walk {
    $depth = shift;
    walk($depth - 1) if $depth;
    print "$depth ";
}
walk(2);
print "\n";
#=== fixed
my $depth;

sub walk {
    $depth = shift;
    walk($depth - 1) if $depth;
    print "$depth ";
}
walk(2);
print "\n";
