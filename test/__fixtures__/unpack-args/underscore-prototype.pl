# A `_` prototype passes `$_`, which the sub then changes.
# expect: unsafe source-may-change
# tag(value)
sub tag (_) {
    $_ = uc;
    print "$_[0]\n";
}
for (my $text = 'ab') { tag() }
