# The file calls its objects $me.
# expect: safe
package Point;
sub new { my ($class) = @_; my $me = { x => 3, y => 4 }; return bless $me, $class }
sub x { my ($me) = @_; return $me->{x} }
sub text {
    return "$_[0]{x},$_[0]{y}";
}
print Point->new->text, "\n";
#=== fixed
package Point;
sub new { my ($class) = @_; my $me = { x => 3, y => 4 }; return bless $me, $class }
sub x { my ($me) = @_; return $me->{x} }
sub text {
    my ($me) = @_;
    return "$me->{x},$me->{y}";
}
print Point->new->text, "\n";
