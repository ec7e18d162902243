# A hole in a hash key can hold any expression.
# expect: unsafe computed-name

%h = (a=>1,b=>2);
sub get { my $k = shift; return eval "\$main::h{$k}" }
foreach $who (qw(a b)) { print get('$who'), "\n" }
