# Nothing calls the sub.
# expect: manual never-called
my $title = 'List';
sub show { print "$title\n" }
print "$title\n";
