# With --unsafe the loop is named all the same.
# expect: unsafe code-reference
# flags: --unsafe
our $show = sub { print "<@_>\n" };
my @names = qw(ann bob);
for (@names) {
    $show->($_);
}
#=== fixed
our $show = sub { print "<@_>\n" };
my @names = qw(ann bob);
for my $name (@names) {
    $show->($name);
}
