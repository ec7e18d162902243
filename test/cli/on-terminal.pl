# Runs a command on an 80-column pseudo-terminal, wired to this program's input and output.
# Afterwards it says on standard error whether the command left the terminal's settings as it found them.
use strict;
use warnings;
use Fcntl qw(O_NOCTTY O_RDWR);
use IO::Select;
use POSIX qw(WNOHANG setsid);

# Linux's numbers. Perl's core has no module for pseudo-terminals.
use constant { TCGETS => 0x5401, TIOCSCTTY => 0x540E, TIOCSWINSZ => 0x5414 };
use constant { TIOCGPTN => 0x80045430, TIOCSPTLCK => 0x40045431 };

sub control {
    my ($handle, $request, $data) = @_;
    ioctl $handle, $request, $data or die "ioctl $request: $!";
    return $data;
}

sysopen my $master, '/dev/ptmx', O_RDWR | O_NOCTTY or die "/dev/ptmx: $!";
control($master, TIOCSPTLCK, pack 'i', 0);
my $device = '/dev/pts/' . unpack 'I', control($master, TIOCGPTN, pack 'I', 0);
sysopen my $terminal, $device, O_RDWR | O_NOCTTY or die "$device: $!";
control($terminal, TIOCSWINSZ, pack 'S4', 24, 80, 0, 0);

sub settings { return control($terminal, TCGETS, "\0" x 256) }
my $found = settings();

my $child = fork // die "fork: $!";
if (!$child) {
    setsid;
    control($terminal, TIOCSCTTY, 0);
    POSIX::dup2(fileno $terminal, $_) for 0 .. 2;
    exec { $ARGV[0] } @ARGV or die "$ARGV[0]: $!";
}

my $sources = IO::Select->new($master, \*STDIN);
my $status;
while (1) {
    $status = $? if !defined $status && waitpid($child, WNOHANG) > 0;
    my @ready = $sources->can_read(0.02);
    last if defined $status && !grep { $_ == $master } @ready;
    for my $source (@ready) {
        if (sysread $source, my $bytes, 65536) { syswrite $source == $master ? \*STDOUT : $master, $bytes }
        else                                   { $sources->remove($source) }
    }
}

print STDERR settings() eq $found ? "restored\n" : "changed\n";
exit($status & 127 ? 128 + ($status & 127) : $status >> 8);
