# A sub that a computed list exports gets its importer's objects.
# expect: unsafe callee-uses-variable
package Kid; use Mix; sub new { bless {}, shift } sub hook { print "[$main::file]\n" }
package main; my $o = Kid->new;
foreach $file (qw(a b)) {
    print "$file: ";
    $o->note;
}
#--- Mix.pm
package Mix; our @ISA = 'Exporter'; require Exporter; our @EXPORT = map { "no$_" } qw(te); sub hook { 1 } sub note { my $self = shift; $self->hook } 1;
