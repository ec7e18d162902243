# `or` in the argument list would take in the new argument.
# expect: manual ambiguous-call
# flags: --globals all
my $unit = 'cm';
sub size { my ($number) = @_; return "$number$unit" }
print size(0 or 1), "\n";
