# The caller's next method call leads to one that reads what was left.
# expect: unsafe caller-reads-topic
package P; sub load { $_ = $_[1]; s/^\s+//; length } sub word { /(\w+)/ ? $1 : '' } sub first { my $s = shift; $s->word }
package main; sub parse { my $p = shift; $p->load('  hi there'); print $p->first, "\n" } parse(bless {}, 'P');
