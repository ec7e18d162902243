# Blessing an object that the constructor has just made changes no other code's class.
# expect: safe
package Box;
sub new { my ($class) = @_; return bless {}, $class }
sub label { print "box\n" }
sub show {
    my ($self, @names) = @_;
    for (@names) { print "$_ "; $self->label }
}
package Tag;
sub label { print "<$_>\n" }
sub new {
    my ($self) = @_;
    $self = Box->new;
    bless($self);
    return $self;
}
package main;
Box->new->show('a', 'b');
#=== fixed
package Box;
sub new { my ($class) = @_; return bless {}, $class }
sub label { print "box\n" }
sub show {
    my ($self, @names) = @_;
    for my $name (@names) { print "$name "; $self->label }
}
package Tag;
sub label { print "<$_>\n" }
sub new {
    my ($self) = @_;
    $self = Box->new;
    bless($self);
    return $self;
}
package main;
Box->new->show('a', 'b');
