# POSIX installs a handler by its name.
# expect: unsafe callee-uses-variable

use POSIX;
sigaction(SIGUSR1, POSIX::SigAction->new('main::bye'));
sub bye { print "at $file\n" }
foreach $file (qw(a b)) { kill USR1 => $$;
my $z = 1; }
