# A string eval makes the sub that the loop calls.
# expect: unsafe computed-name

my $src = join '', <DATA>;
my $f = eval $src;
foreach $n (1,2) { print $f->(), "\n" }
__DATA__
sub { $n * 2 }
