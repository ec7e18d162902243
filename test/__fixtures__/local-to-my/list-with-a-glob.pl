# The glob must stay local, and the list would be harder to read in two parts.
# expect: manual mixed-list
sub pick { local (*table, @keys) = @_; return @table{@keys} }
%prices = (fig => 3);
print pick(*prices, 'fig'), "\n";
