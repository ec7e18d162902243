# At the call the name means another variable.
# expect: manual not-visible
my $title = 'outer';
sub show { print "$title\n" }
for my $title ('inner') { show() }
