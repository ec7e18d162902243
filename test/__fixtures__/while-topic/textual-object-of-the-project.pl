# What the loop reads is an object that reads as text, and tells when it is freed.
# expect: unsafe keeps-value-alive
use Word;
my @left = qw(one two);
sub next_word { print 'next '; return @left ? Word->new(shift @left) : undef }
sub list {
    while (defined($_ = next_word())) { print 'o ' if /o/ }
    print "\n";
}
list();
#--- Word.pm
package Word;
use overload '""' => sub { $_[0]{text} }, fallback => 1;
sub new { my ($class, $text) = @_; return bless { text => $text }, $class }
sub DESTROY { print 'freed ' }
1;
