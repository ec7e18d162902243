# A handler in another file asks for the line that was read last.
# expect: unsafe line-counter
require './load.pl';
$SIG{__WARN__} = sub { print "after $. lines: @_" };
load();
warn "done\n";
#--- load.pl
sub load { open(IN, '<', \"a\nb\n") or die; my @lines = <IN>; return }
1;
