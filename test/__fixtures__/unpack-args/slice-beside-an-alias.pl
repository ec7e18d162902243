# Arguments behind one that must stay are taken as a slice.
# expect: safe
# pad(buffer, width, filler)
sub pad {
    return if length $_[0] >= $_[1];
    $_[0] .= $_[2] x $_[1];
    print "padded with $_[2]\n";
}
my $cell = 'a';
pad($cell, 3, '.');
print "$cell\n";
#=== fixed
# pad(buffer, width, filler)
sub pad {
    my ($width, $filler) = @_[1, 2];
    return if length $_[0] >= $width;
    $_[0] .= $filler x $width;
    print "padded with $filler\n";
}
my $cell = 'a';
pad($cell, 3, '.');
print "$cell\n";
