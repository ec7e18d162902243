# `for $_` is renamed along with its continue block.
# expect: safe
my @colours = qw(red blue);
for $_ (@colours) {
    next if /red/;
    print;
} continue {
    print " after $_\n";
}
#=== fixed
my @colours = qw(red blue);
for my $colour (@colours) {
    next if $colour =~ /red/;
    print $colour;
} continue {
    print " after $colour\n";
}
