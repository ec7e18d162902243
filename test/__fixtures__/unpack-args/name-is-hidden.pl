# An inner variable hides the one that holds the argument.
# expect: manual cannot-name
sub show {
    my ($text) = @_;
    for my $text (1, 2) {
        print "$text $_[0]\n";
    }
}
show('a');
