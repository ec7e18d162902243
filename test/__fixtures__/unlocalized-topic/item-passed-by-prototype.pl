# The _ prototype hands the sub the item that it edits.
# expect: unsafe edits-callers-item
sub tidy(_) { $_ = shift; s/\s+$//; return $_ }
my @f = ('a ');
tidy for @f;
print "@f|\n";
