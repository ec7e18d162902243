# A code reference may read $_.
# expect: unsafe code-reference
my $tag = sub { "<$_>" };
print $tag->(), "$_\n" for qw(x y);
