# --perl-version allows s///r.
# expect: safe
# flags: --perl-version 5.14
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//; $_ } @files;
print "@stems\n";
#=== fixed
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//r } @files;
print "@stems\n";
