# A returned glob keeps its file locked.
# expect: unsafe keeps-value-alive

use Fcntl ':flock';
sub grab { local *H; open H, '>', 'l.txt'; flock H, LOCK_EX; return *H }
sub f { $held = grab(); die unless $held } f();
open B, '>', 'l.txt'; print flock(B, LOCK_EX|LOCK_NB) ? "free\n" : "locked\n";
