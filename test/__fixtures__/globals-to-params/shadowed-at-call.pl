# At the call the name means another variable.
# expect: manual not-visible
# flags: --globals all
my $title = 'outer';
sub show { print "$title\n" }
for my $title ('inner') { show() }
