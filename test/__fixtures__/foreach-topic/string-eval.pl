# A string eval whose text is not known may read $_.
# expect: unsafe string-eval
for (qw(a b)) { print; eval join ' ', qw(print uc) }
