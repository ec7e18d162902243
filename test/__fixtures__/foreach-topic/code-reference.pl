# A code reference may read $_.
# expect: unsafe code-reference
my $show = sub { print "<$_>" };
for (qw(x y)) {
    $show->();
    print "$_\n";
}
