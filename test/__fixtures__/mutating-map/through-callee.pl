# A callee edits $_, so the copy is a local.
# expect: safe
sub strip { s/^-// }
my @options = map { strip(); $_ } split ' ', '-a -b';
print "@options\n";
#=== fixed
sub strip { s/^-// }
my @options = map { local $_ = $_; strip(); $_ } split ' ', '-a -b';
print "@options\n";
