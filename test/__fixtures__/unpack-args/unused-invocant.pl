# A method names its object even if it does not use it.
# expect: safe
package Palette;
my %hex = (red => 'f00');
sub new { bless {}, shift }
sub hex_of {
    return $hex{ $_[1] } || "no $_[1]";
}
my $palette = Palette->new;
print $palette->hex_of('red'), "\n";
#=== fixed
package Palette;
my %hex = (red => 'f00');
sub new { bless {}, shift }
sub hex_of {
    my ($self, $key) = @_;
    return $hex{ $key } || "no $key";
}
my $palette = Palette->new;
print $palette->hex_of('red'), "\n";
