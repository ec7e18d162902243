# A sub that is given the name leaves output pending, which the open flushes.
# expect: unsafe aliased-handle
sub begin_file { my ($name, $path) = @_; open($name, '>', $path) or die; print $name "a\n" }
sub save { begin_file(FILE, 'text.tmp') }
sub load { open(FILE, '<', 'text.tmp') or die; my @lines = <FILE>; close(FILE); return @lines }
save();
print load();
