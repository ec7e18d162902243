# A slice with a hole in it is harder to read than what it replaces.
# expect: manual argument-written
# record(name, log, count)
sub record {
    $_[1] .= $_[0];
    $_[1] .= ' ';
    return "$_[0] $_[0] $_[2] $_[2]";
}
my $log = '';
print record('a', $log, 2), " $log\n";
