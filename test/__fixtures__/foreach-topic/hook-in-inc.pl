# Perl calls a sub in @INC, which reads $_.
# expect: unsafe handler-reads-topic
push @INC, sub { print "<$_>"; return };
for (qw(a b)) { print; eval { require Missing } }
