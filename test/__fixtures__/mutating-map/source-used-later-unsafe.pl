# With --unsafe the source keeps its values.
# expect: unsafe source-used-later
# flags: --unsafe
# prints: a b from a.txt b.txt
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//; $_ } @files;
print "@stems from @files\n";
#=== fixed
my @files = qw(a.txt b.txt);
my @stems = map { my $file = $_; $file =~ s/\.txt$//; $file } @files;
print "@stems from @files\n";
