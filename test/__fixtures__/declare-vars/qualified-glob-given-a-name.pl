# A glob with a package is made another name for the variable, by a string.
# expect: safe
sub notice { local *Data::alias = 'main::' . lc 'ITEM'; $Data::alias .= 'g' }
notice();
print "<$item>\n";
#=== fixed
our $item;

sub notice { local *Data::alias = 'main::' . lc 'ITEM'; $Data::alias .= 'g' }
notice();
print "<$item>\n";
