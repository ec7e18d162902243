# SUPER::name is the parent's AUTOLOAD, which writes to its argument.
# expect: manual argument-written
package Rec;
sub DESTROY { }
sub AUTOLOAD { $_[1] =~ s/^\s+//; $_[0]{$AUTOLOAD} = $_[1] }
package Emp;
@ISA = ('Rec');
sub name {
    my $self = shift;
    print "setting $_[0]\n";
    return $self->SUPER::name($_[0]);
}
package main;
my $n = '  Ann';
(bless {}, 'Emp')->name($n);
print "[$n]\n";
