# sort calls the sub.
# expect: manual called-indirectly
# flags: --globals all
my %age = (ann => 2, bob => 1);
sub by_age { $age{$a} <=> $age{$b} }
print join(' ', sort by_age keys %age), "\n";
