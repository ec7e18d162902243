# A method call stands for every sub of that name.
# expect: unsafe callee-reads-topic
sub Logger::note { print "saw $_\n" }
my $log = bless {}, 'Logger';
for (qw(x y)) {
    print;
    $log->note;
}
