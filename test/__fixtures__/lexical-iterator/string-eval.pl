# A string eval may need the package variable.
# expect: unsafe string-eval
my $code = shift || '1';
foreach $name (qw(x y)) {
    print "$name\n" if eval $code;
}
