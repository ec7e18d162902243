# With --unsafe the loop is named all the same.
# expect: unsafe code-reference
# flags: --unsafe
my $show  = sub { print "<@_>\n" };
my @names = qw(ann bob);
for (@names) {
    $show->($_);
}
#=== fixed
my $show  = sub { print "<@_>\n" };
my @names = qw(ann bob);
for my $name (@names) {
    $show->($name);
}
