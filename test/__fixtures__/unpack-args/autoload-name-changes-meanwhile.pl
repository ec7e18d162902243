# $AUTOLOAD is passed, and another autoloaded call changes it.
# expect: unsafe source-may-change
our $AUTOLOAD;
sub AUTOLOAD { report($AUTOLOAD) unless $AUTOLOAD =~ /inner/ }
# report(name)
sub report {
    inner();
    print "called $_[0]\n";
    print "left $_[0]\n";
}
outer();
