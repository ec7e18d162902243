# The r flag does not go with a negated bind.
# expect: none
use 5.014;
my @files=split ' ','a.x';
my @stems = map { $_ !~ s/\.x//; $_ } @files;
print @stems;
