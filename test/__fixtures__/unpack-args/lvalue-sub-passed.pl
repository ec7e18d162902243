# An lvalue sub hands out its variable.
# expect: unsafe source-may-change
my $total = 1;
sub total : lvalue { $total }
# bump(value)
sub bump {
    $total++;
    print "$_[0]\n";
}
bump(total());
