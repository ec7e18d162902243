# A text that is kept in an element may be the name of any array.
# expect: unsafe computed-name
# flags: --enable declare-vars
my %form;
$form{list} = lc 'FRUIT';
@fruit = qw(fig plum);
print "@fruit\n";
sub field { $form{list} }
print "@{field()}\n";
