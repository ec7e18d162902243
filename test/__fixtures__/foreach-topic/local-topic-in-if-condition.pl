# Relies on a "local $_" in an if condition lasting to the end of the enclosing block.
# expect: manual cannot-name
use strict;
use warnings;

my %alias = (ls => 'list', rm => 'remove');

for (qw(ls rm)) {
    print "$_: ";
    if (local $_ = $alias{$_}) {
        print "alias, ";
    }
    print "runs $_\n";
}
