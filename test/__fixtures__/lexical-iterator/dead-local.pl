# A local that served only the loops goes with the last of them.
# expect: safe
# expect: safe
sub show {
    local ($text, $k);
    foreach $k (1, 2) { $text .= $k }
    foreach $k (3, 4) { $text .= $k }
    print "$text\n";
}
show();
#=== fixed
sub show {
    local ($text);
    foreach my $k (1, 2) { $text .= $k }
    foreach my $k (3, 4) { $text .= $k }
    print "$text\n";
}
show();
