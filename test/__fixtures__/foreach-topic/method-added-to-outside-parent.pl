# The project adds a method to a parent of an outside class.
# expect: unsafe callee-reads-topic
use FileHandle;
package Other;
sub show { print "-" }
package IO::Handle;
sub show { print "<$_>" }
package main;
my $f = FileHandle->new($0);
for (qw(a b)) { print "$_:"; $f->show; print "\n"; }
