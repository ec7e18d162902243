# A constant string that is dereferenced names an undeclared array.
# expect: manual undeclared-variable
use constant LIST => 'a'; print "[", @{+LIST}, LIST->[0], "]\n";
