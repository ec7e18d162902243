# A callee runs Getopt, which sets the variable that was passed.
# expect: unsafe source-may-change
use strict;
use Getopt::Std;
our $opt_n = 'nobody';
sub configure { getopts('n:') }
# greet(name)
sub greet {
    configure();
    print "hello $_[0], ", length $_[0], "\n";
}
@ARGV = qw(-n world);
greet($opt_n);
