# Closures still see the items.
# expect: unsafe source-used-later
use 5.014;
my @tags = map { "<$_>" } qw(a b);
my @show;
for my $tag (@tags) { push @show, sub { say $tag } }
my @bare = map { s/\W//g; $_ } @tags;
$_->() for @show;
