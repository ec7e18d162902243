# A callee lets go of the object, which a copy would keep alive.
# expect: unsafe source-may-change
package G; sub new { bless {} } sub DESTROY { print "gone " } package main; my $cur=G->new; sub drop { undef $cur }
# show(item, extra)
sub show {
    print ref $_[0], ref $_[0];
    drop();
    print "after ";
}
show($cur); print "end";
