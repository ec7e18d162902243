# A string eval may use $_.
# expect: unsafe string-eval
my $test = '/x/';
for (qw(x y)) {
    print "$_\n" if eval $test;
}
