# A callee that reads $_ gets local $_.
# expect: safe
sub squeeze { s/ +/ /g }
sub tidy {
    $_ = shift;
    squeeze();
    return "[$_]";
}
print tidy('a   b'), "\n";
#=== fixed
sub squeeze { s/ +/ /g }
sub tidy {
    local $_ = shift;
    squeeze();
    return "[$_]";
}
print tidy('a   b'), "\n";
