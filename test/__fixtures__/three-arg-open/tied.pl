# The class sees the arguments as they are written.
# expect: unsafe tied-handle
sub Spy::TIEHANDLE { bless {}, shift }
sub Spy::OPEN { shift; print scalar(@_), "\n" }
tie *SPY, 'Spy';
open(SPY, '<main.pl');
