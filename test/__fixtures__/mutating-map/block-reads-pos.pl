# A copy would not have the item's pos.
# expect: unsafe source-used-later
my @lines=split ' ','aab aac';
/a/g for @lines;
my @x = map { my $p = pos; s/a/b/; $p } @lines;
print "@x";
