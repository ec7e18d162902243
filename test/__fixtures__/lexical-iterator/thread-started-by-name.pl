# The thread's sub is given by name, and reads the loop variable.
# expect: unsafe callee-uses-variable
use Config;
use if $Config{useithreads}, 'threads';
sub work { print "working on $job\n" }
foreach $job (qw(a b)) {
    $Config{useithreads} ? threads->create('work')->join : print "working on $job\n";
}
