# Run as `perl -MForkServer -`. For each folder named on standard input, it forks and answers with the wait status.
# The child returns from this module, and so perl goes on to compile that folder's main.pl as its main program.
package ForkServer;
use strict;
use warnings;
use POSIX ();
use Time::HiRes ();

# Loaded once here instead of in every child.
use List::Util ();
use PerlIO::scalar ();
use File::Glob ();
use vars ();
use lib ();
use Exporter ();
use Encode ();
use IO::File ();
use overload ();
use parent ();
use Outside ();

my $CPU_SECONDS = 1;

sub redirect {
    my ($descriptor, $mode, $path) = @_;
    open my $file, $mode, $path or die "$path: $!";
    POSIX::dup2(fileno $file, $descriptor) or die "$path: $!";
}

while (1) {
    sysread STDIN, my $folder, 4096 or POSIX::_exit(0);
    my $child = fork // die "fork: $!";
    if (!$child) {
        chdir $folder or die "$folder: $!";
        redirect(0, '<', 'main.pl');
        redirect(1, '>', 'stdout');
        redirect(2, '>', 'stderr');
        Time::HiRes::setitimer(Time::HiRes::ITIMER_PROF(), $CPU_SECONDS);
        last;
    }
    waitpid $child, 0;
    syswrite STDOUT, "$?\n";
}

# An uncaught `die` exits with these if they are set.
($!, $?) = (0, 0);
1;
