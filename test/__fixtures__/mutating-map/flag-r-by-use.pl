# use 5.014 allows s///r.
# expect: safe
use 5.014;
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//; $_ } @files;
say "@stems";
#=== fixed
use 5.014;
my @files = qw(a.txt b.txt);
my @stems = map { s/\.txt$//r } @files;
say "@stems";
