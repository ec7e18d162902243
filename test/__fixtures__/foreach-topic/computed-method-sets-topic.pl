# The method is there to set the item.
# expect: unsafe callee-overwrites-topic
package Cleaner;
sub new { bless {}, shift }
sub blank { $_ = '-' }
sub apply { my ($self, $how, $row) = @_; for (@$row) { $self->$how if /secret/ } }
package main;
my @row = qw(name secret1);
Cleaner->new->apply('blank', \@row);
print "@row\n";
