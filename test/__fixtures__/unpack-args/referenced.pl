# A reference to the argument is kept.
# expect: manual argument-aliased
sub pointer {
    return \$_[0];
}
my $text = 'a';
${ pointer($text) } = 'b';
print "$text\n";
