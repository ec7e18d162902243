# One computed method call that passes $1 to a Settings object says nothing about a plain function elsewhere.
# expect: safe
use strict;
use warnings;
use Settings;
use Text;
my $settings = Settings->new;
$settings->parse(width => 'is 40');
print Text::quote_if_needed('"', 'two words'), " $settings->{width}\n";
#--- Settings.pm
package Settings;
use strict;
use warnings;
sub new   { my ($class) = @_; return bless {}, $class }
sub width { my ($self, $width) = @_; $self->{width} = $width }
sub parse {
    my ($self, $field, $text) = @_;
    $self->$field($1) if $text =~ /(\d+)/;
}
1;
#--- Text.pm
package Text;
use strict;
use warnings;
sub quote_if_needed {
    my $quote = $_[0];
    return $_[1] unless $_[1] =~ /\s/;
    return $quote . $_[1] . $quote;
}
1;
#=== fixed
use strict;
use warnings;
use Settings;
use Text;
my $settings = Settings->new;
$settings->parse(width => 'is 40');
print Text::quote_if_needed('"', 'two words'), " $settings->{width}\n";
#--- Settings.pm
package Settings;
use strict;
use warnings;
sub new   { my ($class) = @_; return bless {}, $class }
sub width { my ($self, $width) = @_; $self->{width} = $width }
sub parse {
    my ($self, $field, $text) = @_;
    $self->$field($1) if $text =~ /(\d+)/;
}
1;
#--- Text.pm
package Text;
use strict;
use warnings;
sub quote_if_needed {
    my ($quote, $text) = @_;
    return $text unless $text =~ /\s/;
    return $quote . $text . $quote;
}
1;
