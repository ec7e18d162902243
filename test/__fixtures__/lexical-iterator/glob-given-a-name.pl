# A glob that is given a string becomes an alias of the variable of that name.
# expect: unsafe aliased-variable

*cur = "item";
foreach $item (1,2) { p() }
sub p { print "c=$cur\n" }
