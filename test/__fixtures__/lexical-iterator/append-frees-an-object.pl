# Appending to an object that reads as text frees it.
# expect: unsafe callee-uses-variable
package Path; use overload '""' => sub { 'p' }, fallback => 1; sub DESTROY { print "freed at $main::n\n" }
package main;
my $p = bless {}, 'Path';
foreach $n (1, 2) { $p .= "/$n" }
print "$p\n";
