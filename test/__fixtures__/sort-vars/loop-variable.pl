# A loop variable is named after its list.
# expect: safe
my @authors = qw(ann bob);
for my $a (@authors) {
    print "$a\n";
    print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
}
#=== fixed
my @authors = qw(ann bob);
for my $author (@authors) {
    print "$author\n";
    print join(' ', sort { $::a <=> $::b } 2, 1), "\n";
}
