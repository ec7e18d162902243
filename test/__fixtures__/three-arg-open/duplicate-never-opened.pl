# Given a handle that nothing opens, three-argument open dies.
# expect: unsafe unknown-handle
print open(F, '>&LOG') ? 1 : 0;
print LOG 'x' if 0;
