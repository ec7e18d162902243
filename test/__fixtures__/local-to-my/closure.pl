# The anonymous sub sees the global as it is when it is called.
# expect: unsafe closure-uses-variable
$step = 1;
sub make { local $step = 10; return sub { $step } }
print make()->(), "\n";
