# The source is read afterwards.
# expect: unsafe source-used-later
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//; $_ } @files;
print "@stems from @files\n";
