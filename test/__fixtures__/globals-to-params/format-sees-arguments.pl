# A format sees the sub's @_, so the new parameter is shifted off.
# expect: safe
# flags: --globals all
$title = 'T';
sub row {
    my ($name) = @_;
    print "$title\n";
    write;
}
row('a');
format STDOUT =
@<< @<<
$_[0], scalar(@_)
.
#=== fixed
$title = 'T';
sub row {
    my $title = shift;
    my ($name) = @_;
    print "$title\n";
    write;
}
row($title, 'a');
format STDOUT =
@<< @<<
$_[0], scalar(@_)
.
