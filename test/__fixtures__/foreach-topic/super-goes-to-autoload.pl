# SUPER::title is the parent's AUTOLOAD, which reads $_.
# expect: unsafe callee-reads-topic
package Record;
sub new { bless {}, shift }
sub AUTOLOAD { return if $AUTOLOAD =~ /DESTROY/; return "field $_" }
package Person;
@ISA = ('Record');
sub title { my $self = shift; for (qw(mr dr)) { print "$_: ", $self->SUPER::title(), "\n" } }
package main;
Person->new->title;
