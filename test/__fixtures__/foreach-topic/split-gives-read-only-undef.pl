# The copy stays, as a group that did not match gives a value that cannot be changed.
# expect: safe
for (split /(&)|;/, 'a=1;b=2&c=3') {
    my $part = $_;
    $part ||= '';
    print "[$part]\n";
}
#=== fixed
for my $field (split /(&)|;/, 'a=1;b=2&c=3') {
    my $part = $field;
    $part ||= '';
    print "[$part]\n";
}
