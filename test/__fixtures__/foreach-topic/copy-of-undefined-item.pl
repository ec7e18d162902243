# Following an alias of undef would write to it, so the copy stays.
# expect: none
my @rows = ({ n => 1 }, undef);
for (@rows) {
    my $record = $_;
    print $record->{n} ? "yes\n" : "no\n";
}
print scalar(grep {defined} @rows), "\n";
