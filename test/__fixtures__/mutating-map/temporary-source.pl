# Nobody can see the edits to a temporary list.
# expect: safe
my @stems = map { s/\.txt$//; $_ } split ' ', 'a.txt b.txt';
print "@stems\n";
#=== fixed
my @stems = map { my $word = $_; $word =~ s/\.txt$//; $word } split ' ', 'a.txt b.txt';
print "@stems\n";
