# The call may mean either definition.
# expect: manual ambiguous-call
# flags: --globals all
my $title = 'List';
sub show { print "$title\n" }
sub show { print "none\n" }
show();
