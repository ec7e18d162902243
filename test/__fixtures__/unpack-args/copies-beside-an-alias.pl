# A slice would say no more than the two copies do.
# expect: manual argument-aliased
sub fill {
    my $buffer = \$_[0];
    my $length = $_[1];
    my $offset = $_[2];
    $$buffer = substr 'abcdef', $offset, $length;
}
fill(my $text, 2, 3);
print "$text\n";
