# The file steps into the package of a module that reads the variable.
# expect: none
use Text::Wrap;
package Text::Wrap;
sub narrow { $columns = shift; print wrap('', '', 'aaa bbb ccc'), $columns }
narrow(6);
