# The callee stores the name through a reference.
# expect: unsafe aliased-handle
sub add_output { my ($outputs) = @_; push @$outputs, scalar reverse 'GOL' }
add_output(\my @outputs);
open(LOG, '>', \my $text) or die;
print { $outputs[0] } 'started';
close(LOG);
print "[$text]\n";
