# A pattern calls the sub of a user-defined property.
# expect: unsafe callee-uses-variable
sub InSet { $calls .= $set; "0061\n" } foreach $set (qw(a b)) { my $p = '\p{main::InSet}'; print "$set\n" if 'a' =~ /$p/ } print "$calls\n";
