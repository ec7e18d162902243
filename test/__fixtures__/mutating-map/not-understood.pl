# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
my @sums = map { chomp; $_ plus 1 } <STDIN>;
