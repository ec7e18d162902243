# Nothing calls the sub.
# expect: manual never-called
# flags: --globals all
my $title = 'List';
sub show { print "$title\n" }
print "$title\n";
