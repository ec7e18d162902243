# Env ties an array to the element that was passed.
# expect: unsafe source-may-change
use Env qw(@DIRS); $ENV{DIRS}="a";
# show(item)
sub show {
    print "was $_[0]\n";
    push @DIRS, "b";
    print "now $_[0]\n";
}
show($ENV{DIRS});
