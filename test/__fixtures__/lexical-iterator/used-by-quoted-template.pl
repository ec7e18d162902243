# A called sub interpolates a text that may name the variable.
# expect: unsafe computed-name
sub fill { my $line = 'hello ' . chr(36) . 'name'; return eval "qq{$line}" }
foreach $name (qw(a b)) { print fill(1), $name }
