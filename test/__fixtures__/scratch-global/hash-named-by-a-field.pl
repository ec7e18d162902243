# A field of a split names the hash.
# expect: unsafe computed-name

sub load { %users = (a=>1); print scalar(keys %users), "\n"; }
load();
my $line = "show users";
my ($cmd, $table) = split ' ', $line;
print join(',', keys %$table), "\n";
