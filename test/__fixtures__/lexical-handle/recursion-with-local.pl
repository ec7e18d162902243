# Each call already had a handle of its own.
# expect: safe
my %text = (outer => "one\n#inner\nthree\n", inner => "two\n");
sub show {
    local *IN;
    open(IN, '<', \$text{ $_[0] }) or die;
    while (my $line = <IN>) { $line =~ /^#(\w+)/ ? show($1) : print $line }
    close(IN);
}
show('outer');
#=== fixed
my %text = (outer => "one\n#inner\nthree\n", inner => "two\n");
sub show {
    open(my $fh, '<', \$text{ $_[0] }) or die;
    while (my $line = <$fh>) { $line =~ /^#(\w+)/ ? show($1) : print $line }
    close($fh);
}
show('outer');
