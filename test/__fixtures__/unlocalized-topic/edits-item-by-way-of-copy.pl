# The caller's item gets into $_ through a variable, and back.
# expect: unsafe edits-callers-item
sub trim { my $s = shift; $_ = $s; s/\s//g; $_ } my @l = (' a', ' b'); trim($_) for @l; print "@l|\n";
