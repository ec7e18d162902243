# At the call the variable is not declared yet.
# expect: manual not-visible
show();
my $title = 'late';
sub show { print $title || 'none', "\n" }
