# READLINE leaves the line in $_ for its caller.
# expect: unsafe callback
package Lines;
sub TIEHANDLE { my $c = shift; bless [@_], $c }
sub READLINE { my $self = shift; $_ = shift @$self; return unless defined; s/^ +//; return $_ }
package main;
tie *IN, 'Lines', ' a', ' b';
scalar <IN>;
print "current $_\n";
