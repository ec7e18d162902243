# The user vouches for the sub that opens handles by name.
# expect: safe
# flags: --trust main.pl:begin_file
sub begin_file { my ($name, $path) = @_; open($name, '>', $path) or die; print $name "a\n"; close $name }
sub save { begin_file(FILE, 'text.tmp') }
sub load { open(FILE, '<', 'text.tmp') or die; my @lines = <FILE>; close(FILE); return @lines }
save();
print load();
#=== fixed
sub begin_file { my ($name, $path) = @_; open($name, '>', $path) or die; print $name "a\n"; close $name }
sub save { begin_file(FILE, 'text.tmp') }
sub load { open(my $fh, '<', 'text.tmp') or die; my @lines = <$fh>; close($fh); return @lines }
save();
print load();
