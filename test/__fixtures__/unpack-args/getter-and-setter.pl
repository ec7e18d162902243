# The value that is stored takes the name of its field.
# expect: safe
package Box;
sub new { return bless {}, shift }
sub colour {
    $_[0]->{colour} = $_[1] if @_ > 1;
    return $_[0]->{colour};
}
my $box = Box->new;
$box->colour('red');
print $box->colour, "\n";
#=== fixed
package Box;
sub new { return bless {}, shift }
sub colour {
    my ($self, $colour) = @_;
    $self->{colour} = $colour if @_ > 1;
    return $self->{colour};
}
my $box = Box->new;
$box->colour('red');
print $box->colour, "\n";
