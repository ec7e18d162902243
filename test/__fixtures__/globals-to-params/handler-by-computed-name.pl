# A signal handler is installed by a name that comes from outside.
# expect: unsafe computed-name
# flags: --globals all
$count = 1;
sub report { print "got $count\n" }
report();
$SIG{USR1} = lc($ENV{HANDLER} || 'REPORT');
kill USR1 => $$;
