# Globals that only hold the arguments become the names.
# expect: none
# flags: --all-rules
sub introduce {
    $name = $_[0];
    $age  = $_[1];
    print "$name is $age\n";
}
introduce('Ann', 30);
#=== fixed
sub introduce {
    my ($name, $age) = @_;
    print "$name is $age\n";
}
introduce('Ann', 30);
