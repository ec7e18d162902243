# The copy stays, as a group that did not match gives a value that cannot be changed.
# expect: none
for (split /(&)|;/, 'a=1;b=2&c=3') {
    my $part = $_;
    $part ||= '';
    print "[$part]\n";
}
