# A computed name that no sub has goes to AUTOLOAD.
# expect: unsafe callee-uses-variable
sub AUTOLOAD { print "unknown $cmd\n" }
sub do_add { print "add\n" }
foreach $cmd (qw(add rm)) { &{"do_$cmd"}() }
