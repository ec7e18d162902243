# A callee has kept the item, so the copy stays a copy.
# expect: safe
$\ = "\n";
sub keep {
    push @k,\$_[0] } for (split /,/,'a,b') {
    keep($_);
my $x=$_;
$x.='!';
print $x;
} print map $$_,@k;
#=== fixed
$\ = "\n";
sub keep {
    push @k,\$_[0] } for my $part (split /,/,'a,b') {
    keep($part);
my $x=$part;
$x.='!';
print $x;
} print map $$_,@k;
