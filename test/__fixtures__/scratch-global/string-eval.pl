# A string eval may use the variable.
# expect: unsafe string-eval
my $result;
sub calculate {
    $result = 1;
    return $result + eval shift;
}
print calculate('2'), "\n";
