# The list of a pragma holds settings, and declares no subs.
# expect: unsafe unknown-bareword
use sigtrap qw(handler wake ALRM);
sub wake { print "awake\n" }
kill ALRM, $$;
