# The prototype turns the glob into a reference, which a local of that glob leaves alone.
# expect: safe
sub emit(*$);
sub heading(*$);
open(OUT, '>&', \*STDOUT) or die;
heading(*OUT, 'Totals');
# heading(handle, title)
sub heading(*$) {
    my $title = $_[1];
    emit($_[0], "== $title\n");
    emit($_[0], "--\n");
}
sub emit(*$) {
    local *OUT = shift;
    print OUT @_;
}
#=== fixed
sub emit(*$);
sub heading(*$);
open(OUT, '>&', \*STDOUT) or die;
heading(*OUT, 'Totals');
# heading(handle, title)
sub heading(*$) {
    my ($handle, $title) = @_;
    emit($handle, "== $title\n");
    emit($handle, "--\n");
}
sub emit(*$) {
    local *OUT = shift;
    print OUT @_;
}
