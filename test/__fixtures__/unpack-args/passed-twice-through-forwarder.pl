# A sub in between hands on one variable at two positions.
# expect: unsafe source-may-change
# append(source, target)
sub append {
    $_[1] .= '!';
    print "from $_[0]\n";
    print "from $_[0]\n";
}
sub relay { append(@_) }
my $text = 'a';
relay($text, $text);
