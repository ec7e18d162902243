# A helper of new replaces the name of the class.
# expect: unsafe callee-uses-variable
package Db; sub pick { $_[0] = 'Flat' } sub new { my $class = shift; pick($class); bless {}, $class } sub put { 1 }
package Flat; sub put { print "[$main::file]\n" }
package main; my $o = Db->new(1);
foreach $file (qw(a b)) {
    print "$file: ";
    $o->put;
}
