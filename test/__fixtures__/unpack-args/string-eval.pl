# A string eval would see the new name.
# expect: unsafe string-eval
# calculate(value)
sub calculate {
    return eval $_[0];
}
print calculate('1 + 2'), "\n";
