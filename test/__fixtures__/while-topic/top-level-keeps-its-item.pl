# The method of another file is not handed the item.
# expect: none
require './Echo.pm';
while (<DATA>) {
    Echo->line;
}
__DATA__
a
#--- Echo.pm
package Echo;
sub line { print }
1;
