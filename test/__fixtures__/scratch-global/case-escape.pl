# A case escape in a symbolic name hides no variable.
# expect: unsafe computed-name
sub loud { $text = uc shift; return "$text!" }
loud('a');
my $which = 'TEXT';
print ${"\L$which"}, "\n";
