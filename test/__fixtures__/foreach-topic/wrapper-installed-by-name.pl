# A tracer in another file wraps the callee, and the wrapper reads $_.
# expect: unsafe callee-reads-topic
use Trace;
sub save { my ($what) = @_; print "save $what\n" }
Trace::wrap('main::save');
for (qw(a b)) {
    save("file $_");
    print "done $_\n";
}
#--- Trace.pm
package Trace;
sub wrap {
    my ($name) = @_;
    my $original = \&$name;
    no warnings;
    *$name = sub { print "at $_: "; $original->(@_) };
}
1;
