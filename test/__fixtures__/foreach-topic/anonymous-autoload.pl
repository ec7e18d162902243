# An anonymous sub is installed as AUTOLOAD.
# expect: unsafe callee-reads-topic
package Rec; sub new { bless {}, shift } sub DESTROY {} *AUTOLOAD = sub { print "[$_]\n" };
package main; my $o = Rec->new;
my @files = qw(a b);
for (@files) {
    print "$_: ";
    $o->title;
}
