# The sub is called through a reference.
# expect: manual called-indirectly
# flags: --globals all
my $greeting = 'Hello';
sub greet { print "$greeting\n" }
my $action = \&greet;
$action->();
