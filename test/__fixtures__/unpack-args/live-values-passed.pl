# The last index, pos and the working folder go on changing.
# expect: unsafe source-may-change
# expect: unsafe source-may-change
# expect: unsafe source-may-change
use Cwd 'chdir';
my ($list, $text) = ([1], 'abc');
# grow(value)
sub grow {
    push @$list, 1;
    print $_[0];
}
# step(value)
sub step {
    $text =~ /./g;
    print $_[0];
}
# move(value)
sub move {
    chdir '/';
    print $_[0];
}
grow($#$list);
$text =~ /./g;
step(pos $text);
chdir '.';
move($ENV{PWD});
