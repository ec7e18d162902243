# A word before a last => must keep it, so the new argument goes first.
# expect: safe
# flags: --globals all
my $depth = 1;
$depth++;
sub label { my ($text) = @_; return "$depth:$text\n" }
print label(key =>);
#=== fixed
my $depth = 1;
$depth++;
sub label { my ($depth, $text) = @_; return "$depth:$text\n" }
print label($depth, key =>);
