# A name that comes from the environment may be that of any array.
# expect: unsafe computed-name
# flags: --enable declare-vars
$ENV{LIST} ||= lc 'FRUIT';
@fruit = qw(fig plum);
print "@fruit\n";
print "@{$ENV{LIST}}\n";
