# The object keeps a handle in one of its elements.
# expect: unsafe keeps-value-alive
package Log; sub new { my $s = bless {}; open($s->{fh}, '>o') or die; $s } package main;
sub w {
    %ctx = (log => Log->new);
    say_to($ctx{log});
}
sub say_to { my $h = shift; print { $h->{fh} } "x" } w(); print -s 'o' || 0;
