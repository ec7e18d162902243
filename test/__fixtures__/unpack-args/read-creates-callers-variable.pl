# The caller counts on the read creating its hash, which a later call then fills.
# expect: unsafe creates-callers-variable
# count_of(value)
sub count_of {
    return $_[0]{count} || 0;
}
sub set_count { my ($entry, $count) = @_; $entry->{count} = $count }
my %entries;
my $entry = $entries{a};
set_count($entry, count_of($entry) + 1);
$entries{a} = $entry;
print "$entries{a}{count}\n";
