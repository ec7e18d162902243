# Getopt has set the variable before the call, and does not run during it.
# expect: safe
use strict;
use Getopt::Std;
our $opt_n;
sub indent { print '  ' }
# greet(name)
sub greet {
    indent();
    print "hello $_[0], ", length $_[0], "\n";
}
@ARGV = qw(-n world);
getopts('n:');
greet($opt_n);
#=== fixed
use strict;
use Getopt::Std;
our $opt_n;
sub indent { print '  ' }
# greet(name)
sub greet {
    my ($name) = @_;
    indent();
    print "hello $name, ", length $name, "\n";
}
@ARGV = qw(-n world);
getopts('n:');
greet($opt_n);
