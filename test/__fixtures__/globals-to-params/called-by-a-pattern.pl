# A pattern calls the sub for its property.
# expect: none
my $extra;
sub InWord { "0061\n$extra\n" }
$extra = '0062'; print length InWord(), "\n";
$extra = '0063'; print length InWord(), "\n";
my $re = '\p{InWord}';
print 'c' =~ /$re/ ? "yes\n" : "no\n";
