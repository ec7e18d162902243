# The caller localizes the variable in order to read the result.
# expect: none
sub parse { $name = shift; return length $name }
sub show {
    local($name);
    parse('x');
    print "$name\n";
}
show();
