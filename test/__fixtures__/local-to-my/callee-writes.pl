# The local also shields the global from a callee that assigns to it.
# expect: manual callee-uses-variable
sub careless { $n = 99 }
sub careful { local $n = 1; careless(); print "$n\n" }
$n = 5;
careful();
print "$n\n";
