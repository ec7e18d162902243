# Following an alias of undef would write to it, so the copy stays.
# expect: safe
my @rows = ({ n => 1 }, undef);
for (@rows) {
    my $record = $_;
    print $record->{n} ? "yes\n" : "no\n";
}
print scalar(grep {defined} @rows), "\n";
#=== fixed
my @rows = ({ n => 1 }, undef);
for my $row (@rows) {
    my $record = $row;
    print $record->{n} ? "yes\n" : "no\n";
}
print scalar(grep {defined} @rows), "\n";
