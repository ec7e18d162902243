# Every closure shares the one variable.
# expect: none
sub getter {
    $value = shift;
    return sub { $value };
}
my $first = getter(1);
getter(2);
print $first->(), "\n";
