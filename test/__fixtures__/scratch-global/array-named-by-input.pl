# A line of input names the array.
# expect: unsafe computed-name

sub load { @fruit = qw(a b); print scalar(@fruit), "\n"; }
load();
while ($name = <DATA>) { chomp $name; print "@$name\n"; }
__DATA__
fruit
