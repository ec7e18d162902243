# An argument replaces the variable during the call.
# expect: manual not-visible
# flags: --globals all
our $unit = 'cm';
sub size { my @parts = @_; return "@parts $unit" }
print size(local $unit = 'm'), "\n";
