# The sub in between is only ever given two different variables.
# expect: safe
# append(source, target)
sub append {
    $_[1] .= '!';
    print "from $_[0]\n";
    print "from $_[0]\n";
}
sub relay { append(@_) }
my ($text, $log) = ('a', 'b');
relay($text, $log);
#=== fixed
# append(source, target)
sub append {
    my ($source) = @_;
    $_[1] .= '!';
    print "from $source\n";
    print "from $source\n";
}
sub relay { append(@_) }
my ($text, $log) = ('a', 'b');
relay($text, $log);
