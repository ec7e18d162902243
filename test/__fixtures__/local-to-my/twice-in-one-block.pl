# A second my would hide the first with a warning, so it becomes an assignment.
# expect: safe
sub sizes {
    local $size = length $_[0];
    print "$size\n";
    local ($size, $unit) = (length $_[1], 'B');
    print "$size$unit\n";
    local $size;
    print defined $size ? "set\n" : "unset\n";
}
sizes('a', 'bc');
#=== fixed
sub sizes {
    my $size = length $_[0];
    print "$size\n";
    ($size, my $unit) = (length $_[1], 'B');
    print "$size$unit\n";
    undef $size;
    print defined $size ? "set\n" : "unset\n";
}
sizes('a', 'bc');
