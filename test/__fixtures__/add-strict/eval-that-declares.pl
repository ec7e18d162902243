# A block around the eval would end the scope of the variable that it declares.
# expect: unsafe string-eval
print eval(my $code = shift || '1 + 1'), "\n";
print "$code\n";
