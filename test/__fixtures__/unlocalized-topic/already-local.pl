# local $_ is good Perl.
# expect: none
sub slug {
    local $_ = shift;
    $_ = lc;
    return $_;
}
print slug('X'), "\n";
