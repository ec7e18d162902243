# A sub returns the name of the array.
# expect: unsafe computed-name

sub load { @list_one = (1,2); print scalar(@list_one), "\n"; }
sub nm { return "list_" . $_[0] }
load();
my $n = nm('one'); print "@$n\n";
