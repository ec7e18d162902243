# The caller localizes the counter in order to read it.
# expect: unsafe read-after-loop
sub find_two {
    for ($i = 0; $i < 5; $i++) { return if $i == 2 }
}
sub show {
    local($i);
    find_two();
    print "$i\n";
}
show();
