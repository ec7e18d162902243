# A named sub is installed as AUTOLOAD.
# expect: unsafe callee-uses-variable
package Rec; sub new { bless {}, shift } sub DESTROY {} sub fallback { print "[$main::file]\n" } *AUTOLOAD = \&fallback;
package main; my $o = Rec->new;
foreach $file (qw(a b)) {
    print "$file: ";
    $o->title;
}
