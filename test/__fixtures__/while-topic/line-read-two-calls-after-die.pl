# After the loop dies, a callee's callee reads the line.
# expect: unsafe caller-reads-topic
sub chk { while (<DATA>) { die "bad\n" if /^b/ } }
sub rep { print "at $_" }
sub rep2 { rep() } eval { chk() }; rep2() if $@;
__DATA__
a
b
