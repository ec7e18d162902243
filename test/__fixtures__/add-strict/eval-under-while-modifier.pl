# A do block under while would run once before its test.
# expect: unsafe string-eval
my @cmds = ('print "a\n"'); my $n = 0; my $code = 'print "tick\n"; $n--';
eval $code while $n > 0;
print "done\n";
