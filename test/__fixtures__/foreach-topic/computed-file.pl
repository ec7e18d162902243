# A file whose name is computed may read $_.
# expect: unsafe callee-reads-topic
my $file = './show.pl';
for (qw(x y)) {
    print;
    do $file;
}
#--- show.pl
print " and $_\n";
