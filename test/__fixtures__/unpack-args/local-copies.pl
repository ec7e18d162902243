# Copies made with local already name the arguments.
# expect: none
sub introduce {
    local($name) = $_[0];
    local($age)  = $_[1];
    print "$name is $age\n";
}
introduce('Ann', 30);
