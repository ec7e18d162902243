# What uc makes of a word counts as that name, wherever it goes.
# expect: unsafe aliased-handle
my %outputs = (main => \*STDOUT);
sub set { my ($table, $key, $value) = @_; $table->{$key} = $value }
set(\%outputs, 'main', uc 'log');
open(LOG, '>', \my $text) or die;
print { $outputs{main} } 'started';
close(LOG);
print "[$text]\n";
