# The text of the eval would be compiled under strict.
# expect: unsafe string-eval
my $code = '$answer = 42';
print eval($code), "\n";
