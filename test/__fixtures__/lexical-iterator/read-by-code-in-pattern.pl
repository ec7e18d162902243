# Code in a compiled pattern reads the variable whenever it is matched.
# expect: unsafe callee-uses-variable
$word = 'none';
my $pattern = qr/(??{ $word })/;
foreach $word (qw(a b)) { print $word, 'a' =~ $pattern ? 1 : 0 }
