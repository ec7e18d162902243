# The text of the eval is read as code, and its use of $_ cannot be given a name.
# expect: manual cannot-name
my $test = '/x/';
for (qw(x y)) {
    print "$_\n" if eval $test;
}
