# Subs that happen to use one name get a variable each.
# expect: safe
# expect: safe
sub save {
    open(FILE, '>', 'notes.tmp') || return 0;
    print FILE @_;
    close(FILE);
}
sub first_line {
    open(FILE, '<', 'notes.tmp') || return;
    while (<FILE>) { return $_ if /\S/ }
}
save("a\n");
print first_line();
#=== fixed
sub save {
    open(my $fh, '>', 'notes.tmp') || return 0;
    print $fh @_;
    close($fh);
}
sub first_line {
    open(my $fh, '<', 'notes.tmp') || return;
    while (<$fh>) { return $_ if /\S/ }
}
save("a\n");
print first_line();
