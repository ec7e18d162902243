# Strings are quoted. Subs, constants, imports, handles and classes are left.
# expect: safe
use constant WIDTH => 3;
use Fcntl;
use Cwd;
sub today { 'Wed' }
my @days = (Mon, today, WIDTH, O_RDONLY);
my %known = (Text::Wrap => 1, plain => -yes);
use Text::Wrap ();
$SIG{INT} = IGNORE;
print {STDOUT} "@days @{[ Thu ]} ", cwd ? $known{Text::Wrap} : '', "\n";
binmode STDOUT;
#=== fixed
use strict;
use constant WIDTH => 3;
use Fcntl;
use Cwd;
sub today { 'Wed' }
my @days = ('Mon', today, WIDTH, O_RDONLY);
my %known = ('Text::Wrap' => 1, plain => -yes);
use Text::Wrap ();
$SIG{INT} = 'IGNORE';
print {*STDOUT} "@days @{[ q(Thu) ]} ", cwd ? $known{'Text::Wrap'} : '', "\n";
binmode STDOUT;
