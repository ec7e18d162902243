# The element is a variable that was passed to a sub of another file, which handed on \@_.
# expect: unsafe source-may-change
use Relay;
our $count = 1;
sub show {
    $count++;
    return "<$_[0]|$_[0]>";
}
sub first_of { my ($list) = @_; return show($list->[0]) }
print Relay::pass_on($count), "\n";
#--- Relay.pm
package Relay;
sub pass_on { return main::first_of(\@_) }
1;
