# The handle is opened only to keep a named pipe open.
# expect: unsafe closes-earlier
# expect: unsafe closes-earlier
use POSIX;
mkfifo('p', 0600);
sub hold { open(R, '+<p') or die;
} hold();
print sysopen(W, 'p', O_WRONLY | O_NONBLOCK) ? 1 : 0;
