# The r flag does not go with a negated bind.
# expect: safe
use 5.014;
my @files=split ' ','a.x';
my @stems = map { $_ !~ s/\.x//; $_ } @files;
print @stems;
#=== fixed
use 5.014;
my @files=split ' ','a.x';
my @stems = map { my $file = $_; $file !~ s/\.x//; $file } @files;
print @stems;
