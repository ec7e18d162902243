# A computed export list brings in a method.
# expect: unsafe callee-uses-variable
package Base; sub new { bless {}, shift } sub note { 1 }
package Kid; @ISA = 'Base'; use Mix;
package main; my $o = Kid->new;
foreach $file (qw(a b)) {
    print "$file: ";
    $o->note;
}
#--- Mix.pm
package Mix; use Exporter 'import'; my @m = qw(note); our @EXPORT = @m; sub note { print "[$main::file]\n" } 1;
