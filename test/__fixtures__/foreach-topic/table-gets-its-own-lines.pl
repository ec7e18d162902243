# A table stays where it is, and its first row joins it.
# expect: safe
for ( [1, 'one',   'I'],
      [2, 'two',   'II'],
      [3, 'three', 'III'],
      [4, 'four',  'IV'],
      [5, 'five',  'V'] ) {
    print "@$_\n";
}
#=== fixed
for my $row (
      [1, 'one',   'I'],
      [2, 'two',   'II'],
      [3, 'three', 'III'],
      [4, 'four',  'IV'],
      [5, 'five',  'V'] ) {
    print "@$row\n";
}
