# Another class of the file calls the method by its full name.
# expect: unsafe callee-reads-topic
package Helpers;
sub new { bless {}, shift }
sub prefix { '' }
sub listing { my $self = shift; for (qw(x y)) { print $self->prefix, "$_\n" } }
package Page;
sub new { bless {}, shift }
sub prefix { "[$_] " }
sub AUTOLOAD { my $self = shift; (my $name = $AUTOLOAD) =~ s/.*:://; return if $name eq 'DESTROY'; my $m = "Helpers::$name"; $self->$m(@_) }
package main;
Page->new->listing;
