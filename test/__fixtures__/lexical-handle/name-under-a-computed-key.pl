# No code stores under that key by name, so it is one of those that are read in.
# expect: unsafe aliased-handle
sub settings { my %found; for ('out:LOG') { my ($key, $value) = split /:/; $found{$key} = $value } return \%found }
open(LOG, '>', \my $text) or die;
print { settings()->{out} } 'started';
close(LOG);
print "[$text]\n";
