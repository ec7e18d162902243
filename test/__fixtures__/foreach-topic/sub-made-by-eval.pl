# A sub made by a string eval reads $_.
# expect: unsafe callee-reads-topic
eval 'sub show { print " and $_\n" }';
for (qw(x y)) {
    print;
    show(1);
}
