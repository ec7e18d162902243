# Without an argument the sub edits its caller's $_.
# expect: unsafe sometimes-inherited
# flags: --unsafe
sub bare {
    $_ = shift if @_;
    s/"//g;
    return $_;
}
print bare('"a"'), "\n";
#=== fixed
sub bare {
    local $_ = $_;
    $_ = shift if @_;
    s/"//g;
    return $_;
}
print bare('"a"'), "\n";
