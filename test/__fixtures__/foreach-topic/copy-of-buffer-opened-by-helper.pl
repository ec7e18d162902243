# A handle is open on the item, so the copy stays a copy.
# expect: none
sub to_string { open my $fh, '>>', $_[0] or die; $fh }
my $logs = ['a'];
my $fh = to_string(\$logs->[0]);
for (@$logs) { my $before = $_; print $fh 'more'; print "$before\n" }
