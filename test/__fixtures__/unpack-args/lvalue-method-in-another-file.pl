# An lvalue method of another file hands out the element itself.
# expect: unsafe source-may-change
use P; my $p=P->new;
# show(item)
sub show {
    print "was $_[0]\n";
    $p->{n} = 5;
    print "now $_[0]\n";
}
show($p->n);
#--- P.pm
package P; sub new { bless {n=>1} } sub n :lvalue { $_[0]{n} } 1;
