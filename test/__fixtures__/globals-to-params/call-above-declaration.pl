# At the call the variable is not declared yet.
# expect: manual not-visible
# flags: --globals all
show();
my $title = 'late';
sub show { print $title || 'none', "\n" }
