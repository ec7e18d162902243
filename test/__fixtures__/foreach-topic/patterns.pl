# Matches, substitutions and split are bound, with parentheses only where needed.
# expect: safe
my @lines = ('a b', 'c:d');
for (@lines) {
    my @fields = split;
    my @parts  = split /:/;
    my $count  = 1 + tr/a-z//;
    s/ /_/g unless /^#/;
    print "none\n" if !/x/;
    print "@fields|@parts|$count|$_\n";
}
#=== fixed
my @lines = ('a b', 'c:d');
for my $line (@lines) {
    my @fields = split ' ', $line;
    my @parts  = split /:/, $line;
    my $count  = 1 + $line =~ tr/a-z//;
    $line =~ s/ /_/g unless $line =~ /^#/;
    print "none\n" if $line !~ /x/;
    print "@fields|@parts|$count|$line\n";
}
