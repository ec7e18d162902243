# `local $\ = $\` would lose the old value.
# expect: unsafe setting-ends-with-sub
# flags: --unsafe
# prints: a;!b;
sub loudly {
    $\ .= '!';
    print @_;
}
$\ = ';';
loudly('a');
print 'b';
$\ = '';
print "\n";
#=== fixed
sub loudly {
    my $line_end = $\;
    local $\ = $line_end;
    $\ .= '!';
    print @_;
}
$\ = ';';
loudly('a');
print 'b';
$\ = '';
print "\n";
