# A computed export list replaces the script's own sub.
# expect: unsafe callee-uses-variable
sub note { 1 } use Site;
foreach $file (qw(a b)) {
    print "$file: ";
    note(1);
}
#--- Site.pm
package Site; use Exporter 'import'; my @subs = qw(note); our @EXPORT = @subs; sub note { print "[$main::file]\n" } 1;
