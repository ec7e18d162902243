# What a function returns may be an object that is in use.
# expect: unsafe callee-reads-topic
package Row; sub new { bless {}, shift } sub cell { 'r' }
package Big; sub cell { "b$_" }
package main; my $o = Row->new; my %reg = (1 => $o); sub lookup { $reg{$_[0]} }
sub promote { my $row = lookup(shift); bless $row, 'Big' } promote(1); for (qw(a b)) { print $o->cell, " $_\n" }
