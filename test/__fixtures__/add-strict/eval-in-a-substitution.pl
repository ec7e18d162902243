# The second e is a string eval that cannot be put in a block.
# expect: unsafe string-eval
my $text = 'sum: $total = 2 + 3';
$text =~ s/(\$.*)/$1/ee;
print "$text\n";
