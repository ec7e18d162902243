# Reading from <> changes $ARGV.
# expect: unsafe source-may-change
@ARGV = ($0);
$ARGV = 'none';
sub show {
    my $line = <>;
    print "file: $_[0]\n";
}
show($ARGV);
