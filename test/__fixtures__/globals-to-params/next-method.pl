# next::method calls another method of the same name.
# expect: manual method
# flags: --globals all
package Base;
$mark = 1;
sub _show { my ($text) = @_; print $text, $mark }
_show(1);
package Heir;
use mro;
@ISA = 'Base';
sub _show { $_[0]->next::method }
_show('Heir');
