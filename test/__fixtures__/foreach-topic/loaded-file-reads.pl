# A file run by do reads $_.
# expect: unsafe callee-reads-topic
for (qw(x y)) {
    print;
    do './show.pl';
}
#--- show.pl
print " and $_\n";
