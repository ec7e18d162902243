# A sub in between takes the parameter in its turn.
# expect: safe
# flags: --globals all
my $indent = '  ';
sub line {
    my ($text) = @_;
    print "$indent$text\n";
}
sub section {
    my ($title) = @_;
    line(uc $title);
}
section('x');
#=== fixed
my $indent = '  ';
sub line {
    my ($text, $indent) = @_;
    print "$indent$text\n";
}
sub section {
    my ($title, $indent) = @_;
    line(uc $title, $indent);
}
section('x', $indent);
