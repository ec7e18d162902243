# The eval names the package variable in full.
# expect: unsafe string-eval
foreach $size (1, 2) { eval 'print "$main::size\n"' }
