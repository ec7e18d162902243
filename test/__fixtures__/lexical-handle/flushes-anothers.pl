# Opening the name again is what flushes the other sub's output.
# expect: unsafe closes-earlier
# expect: unsafe closes-later
sub save { open(FILE, '>', 'text.tmp') or die; print FILE "a\n" }
sub load { open(FILE, '<', 'text.tmp') or die; my @lines = <FILE>; close(FILE); return @lines }
save();
print load();
