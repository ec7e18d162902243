# sigtrap finds its handler in a word list.
# expect: unsafe callee-uses-variable

use sigtrap qw(handler main::bye USR1);
sub bye { print "at $file\n" }
foreach $file (qw(a b)) { kill USR1 => $$;
my $z = 1; }
