# The copy changes, and $_[0] keeps the original.
# expect: manual copy-diverges
sub shout {
    my ($text) = @_;
    $text = uc $text;
    return "$_[0] is now $text";
}
print shout('a'), "\n";
