# A callee looks a method up with `can`, so it may reach the one that reads `$_`.
# expect: unsafe callee-reads-topic
package Report;
sub line { print "[$_]" }
sub run { my ($class, $name) = @_; my $code = $class->can(lc $name); $code->($class) }
package main;
for (1, 2) { print; Report->run('LINE') }
