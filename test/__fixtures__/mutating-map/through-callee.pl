# A callee edits $_, so the copy is a local.
# expect: unsafe source-used-later
# flags: --unsafe
sub strip { s/^-// }
my @words = split ' ', '-a -b';
my @options = map { strip(); $_ } @words;
print "@options\n";
print scalar(@words), "\n";
#=== fixed
sub strip { s/^-// }
my @words = split ' ', '-a -b';
my @options = map { local $_ = $_; strip(); $_ } @words;
print "@options\n";
print scalar(@words), "\n";
