# Parentheses after a file test do not end its operand.
# expect: safe
for ('.', 'none') { print "$_: " . (-d . '!' || 'no') . "\n" }
#=== fixed
for my $dir ('.', 'none') { print "$dir: " . ((-d $dir) . '!' || 'no') . "\n" }
