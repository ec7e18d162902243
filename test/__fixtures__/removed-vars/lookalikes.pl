# $#array and a pattern's anchor are other things.
# expect: none
my @items = qw(x y);
my $list  = \@items;
print "$#items $#{$list} $#$list\n";
print '$* and $#', "\n";
