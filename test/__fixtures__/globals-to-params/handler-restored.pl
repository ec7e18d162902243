# Putting back a saved handler names no sub.
# expect: safe
# flags: --globals all
$count = 1;
sub report { print "got $count\n" }
my $saved = $SIG{INT};
report();
$SIG{INT} = $saved || 'DEFAULT';
#=== fixed
$count = 1;
sub report { my ($count) = @_; print "got $count\n" }
my $saved = $SIG{INT};
report($count);
$SIG{INT} = $saved || 'DEFAULT';
