# Reading from <> changes $ARGV.
# expect: unsafe source-may-change
@ARGV = ($0);
$ARGV = 'none';
# show(value)
sub show {
    my $line = <>;
    print "file: $_[0]\n";
}
show($ARGV);
