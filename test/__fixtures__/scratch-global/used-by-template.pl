# A called sub fills a template with whatever variables it names.
# expect: unsafe computed-name
sub fill { my $line = <DATA>; $line =~ s/(\$\w+)/$1/eeg; return $line }
sub greet { $name = shift; print fill(1), $name }
greet('you');
__DATA__
hello $name
