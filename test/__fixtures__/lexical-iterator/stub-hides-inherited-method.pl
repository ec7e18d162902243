# A declaration without a body sends the call to AUTOLOAD.
# expect: unsafe callee-uses-variable
package Base; sub new { bless {}, shift } sub put { 1 }
package Kid; @ISA = 'Base'; sub put; sub DESTROY {} sub AUTOLOAD { print "[$main::file]\n" }
package main; my $o = Kid->new;
foreach $file (qw(a b)) {
    print "$file: ";
    $o->put;
}
