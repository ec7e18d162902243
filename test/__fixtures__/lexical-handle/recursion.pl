# The inner call closes the handle that the outer one is reading.
# expect: unsafe shared-handle
my %text = (outer => "one\n#inner\nthree\n", inner => "two\n");
sub show {
    open(IN, '<', \$text{ $_[0] }) or die;
    while (my $line = <IN>) { $line =~ /^#(\w+)/ ? show($1) : print $line }
    close(IN);
}
show('outer');
