# The callee reads one of the two, which stays local.
# expect: safe
# expect: safe
sub outline {
    local($label, $number, $indent) = @_;
    local($line, $depth);
    $depth = 2;
    $line = "$label $number";
    print $line, leaf(), "\n";
}
sub leaf { return $indent x $depth }
outline('top', 1, '-');
#=== fixed
sub outline {
    (my ($label, $number), local $indent) = @_;
    my $line;
    local $depth;
    $depth = 2;
    $line = "$label $number";
    print $line, leaf(), "\n";
}
sub leaf { return $indent x $depth }
outline('top', 1, '-');
