# A hash, a total, a string and the literals themselves can each say what an item is.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# expect: safe
# expect: safe
my %word_count = (a => 1);
my ($total_bytes, %colours, $best_type);
my @data = ('x');
for (keys %word_count) {
    print "$_\n";
}
for (values %word_count) {
    $total_bytes += $_;
}
for (@data) {
    $colours{$_} = 1;
}
for (@data) {
    print "on port $_\n";
}
for (qw(start_date end_date)) {
    print "$_\n";
}
for (@data) {
    $best_type = $_;
}
for (split /-/, $best_type) {
    print "$_\n";
}
#=== fixed
my %word_count = (a => 1);
my ($total_bytes, %colours, $best_type);
my @data = ('x');
for my $word (keys %word_count) {
    print "$word\n";
}
for my $bytes (values %word_count) {
    $total_bytes += $bytes;
}
for my $colour (@data) {
    $colours{$colour} = 1;
}
for my $port (@data) {
    print "on port $port\n";
}
for my $date (qw(start_date end_date)) {
    print "$date\n";
}
for my $type (@data) {
    $best_type = $type;
}
for my $part (split /-/, $best_type) {
    print "$part\n";
}
