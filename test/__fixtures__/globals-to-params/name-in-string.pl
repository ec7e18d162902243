# A table names the sub.
# expect: manual name-in-string
# flags: --globals all
my $title = 'List';
sub show { print "$title\n" }
my %action = (list => 'show');
show();
main->can($action{list})->();
