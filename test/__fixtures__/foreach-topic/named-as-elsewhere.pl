# The keys of a hash get the name that they have elsewhere in the file.
# expect: safe
my %weight;
for my $parcel (qw(p1 p2)) { $weight{$parcel} = length $parcel }
for (sort keys %weight) {
    print "$_: $weight{$_}\n";
}
#=== fixed
my %weight;
for my $parcel (qw(p1 p2)) { $weight{$parcel} = length $parcel }
for my $parcel (sort keys %weight) {
    print "$parcel: $weight{$parcel}\n";
}
