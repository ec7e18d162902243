# A reader that stays open lets a later writer in.
# expect: unsafe closes-earlier
# expect: unsafe closes-earlier
use POSIX 'mkfifo'; use Fcntl; mkfifo("p", 0600); sub hold { sysopen(R, "p", O_RDONLY|O_NONBLOCK) } hold(); print sysopen(W, "p", O_WRONLY|O_NONBLOCK) ? "y" : "n", "\n";
