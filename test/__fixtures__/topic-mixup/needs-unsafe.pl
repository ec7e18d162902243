# Nothing changes without --unsafe.
# expect: unsafe meant-first-argument
sub size_of { return scalar keys %{$_} }
print size_of($_), "\n" for { a => 1 };
