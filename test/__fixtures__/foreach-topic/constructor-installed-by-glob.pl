# A new that is assigned to the glob may return any class.
# expect: unsafe callee-reads-topic
package Real;
sub create { return bless {}, 'Real' }
sub show { print "real $_\n" }
package Base;
sub new { my ($class) = @_; return bless {}, $class }
package Front;
our @ISA = 'Base';
my $name = 'new';
*{"Front::$name"} = \&Real::create;
sub show { print "front\n" }
package main;
my $view = Front->new;
for (qw(a b)) {
    $view->show;
    print "shown $_\n";
}
