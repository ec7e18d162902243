# Nobody can see the edits to a temporary list, so it is left alone.
# expect: none
my @stems = map { s/\.txt$//; $_ } split ' ', 'a.txt b.txt';
print "@stems\n";
