# A sub in @INC reads $_.
# expect: unsafe handler-reads-topic
@INC = (sub { print "asked while at $_\n"; return }, @INC);
for (qw(one two)) { print "$_\n"; eval { require Not::There } }
