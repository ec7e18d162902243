# A call on $self stays within its own class family, whatever an unrelated class's method of that name does with $_.
# expect: safe
use strict;
use warnings;
use Menu;
use Censor;
print Menu->new->render(qw(soup pie));
print map { Censor->entry } "darn it\n";
#--- Menu.pm
package Menu;
use strict;
use warnings;
sub new { my ($class) = @_; return bless { mark => '*' }, $class }
sub entry { my ($self, $dish) = @_; return "$self->{mark} $dish\n" }
sub render {
    my ($self, @dishes) = @_;
    my $text = '';
    for (@dishes) {
        $text .= $self->entry($_);
    }
    return $text;
}
1;
#--- Censor.pm
package Censor;
use strict;
use warnings;
sub entry { return /darn/ ? "(removed)\n" : $_ }
1;
#=== fixed
use strict;
use warnings;
use Menu;
use Censor;
print Menu->new->render(qw(soup pie));
print map { Censor->entry } "darn it\n";
#--- Menu.pm
package Menu;
use strict;
use warnings;
sub new { my ($class) = @_; return bless { mark => '*' }, $class }
sub entry { my ($self, $dish) = @_; return "$self->{mark} $dish\n" }
sub render {
    my ($self, @dishes) = @_;
    my $text = '';
    for my $dish (@dishes) {
        $text .= $self->entry($dish);
    }
    return $text;
}
1;
#--- Censor.pm
package Censor;
use strict;
use warnings;
sub entry { return /darn/ ? "(removed)\n" : $_ }
1;
