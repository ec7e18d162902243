# A symbolic reference may read the variable.
# expect: unsafe computed-name
sub loud { $text = uc shift; return "$text!" }
loud('a');
my $which = lc 'TEXT';
print ${"main::$which"}, "\n";
