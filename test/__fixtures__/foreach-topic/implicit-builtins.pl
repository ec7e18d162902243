# Every builtin that defaults to $_ is given the name.
# expect: safe
my @words = ("Ab\n", "cd\n");
for (@words) {
    chomp;
    print lc, uc, ucfirst, lcfirst, quotemeta;
    print join(',', length, ord, defined, ref), "\n";
    print scalar reverse;
    print unpack('A1');
    chop;
    print STDOUT;
    printf;
}
#=== fixed
my @words = ("Ab\n", "cd\n");
for my $word (@words) {
    chomp $word;
    print lc $word, uc $word, ucfirst $word, lcfirst $word, quotemeta $word;
    print join(',', length $word, ord $word, defined $word, ref $word), "\n";
    print scalar reverse $word;
    print unpack('A1', $word);
    chop $word;
    print STDOUT $word;
    printf $word;
}
