# Nobody sees the edits to a list that the result replaces, so a longer block gains nothing.
# expect: none
my @names = split ' ', 'a-b c-d';
@names = map { s/-/::/g; $_ } @names;
print "@names\n";
