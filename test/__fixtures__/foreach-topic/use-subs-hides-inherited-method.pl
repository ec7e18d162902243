# use subs sends the call to AUTOLOAD.
# expect: unsafe callee-reads-topic
package Base; sub new { bless {}, shift } sub put { 1 }
package Kid; @ISA = 'Base'; use subs qw(put); sub DESTROY {} sub AUTOLOAD { print "[$_]\n" }
package main; my $o = Kid->new;
my @files = qw(a b);
for (@files) {
    print "$_: ";
    $o->put;
}
