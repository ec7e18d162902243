# A sub two calls away reads the value.
# expect: manual callee-uses-variable
sub report { local $title = shift; body() }
sub body { heading() }
sub heading { print "$title\n" }
report('Stock');
