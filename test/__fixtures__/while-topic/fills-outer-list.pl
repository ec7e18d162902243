# An early exit leaves the line in the outer list.
# expect: unsafe fills-outer-list
my @slots = ('', '');
open my $in, '<', \"a\nb\n" or die;
for (@slots) {
    while (<$in>) { last }
}
print @slots;
