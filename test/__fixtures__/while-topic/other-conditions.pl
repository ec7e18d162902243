# readline, an explicit defined and a C-style loop assign $_ as well.
# expect: safe
# expect: safe
# expect: safe
sub input { open my $in, '<', \"a\n0" or die; return $in }
my @inputs = (input(), input(), input());
my ($first, $second, $third) = @inputs;
while (readline $first)         { print }
while (defined($_ = <$second>)) { print }
for (; <$third>; )              { print }
#=== fixed
sub input { open my $in, '<', \"a\n0" or die; return $in }
my @inputs = (input(), input(), input());
my ($first, $second, $third) = @inputs;
while (my $line = readline $first)         { print $line }
while (defined(my $line = <$second>)) { print $line }
for (; my $line = <$third>; )              { print $line }
